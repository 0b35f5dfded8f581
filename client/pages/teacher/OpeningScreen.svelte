<!-- @component A round's opening. It shows how many have made a prediction, but not what they said. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { TeacherView } from '../../../shared/classroom/views.ts';
  import RoundOpening from '../../lib/classroom/RoundOpening.svelte';
  import { PREDICTION } from '../../lib/classroom/wording.ts';
  import { turnout } from './attendance.ts';

  const { view, round }: { view: TeacherView; round: Round } = $props();
</script>

<RoundOpening {round} />
{#if round.predict}
  <div class="row wrap spread">
    <h2>{PREDICTION}</h2>
    <p>{turnout(view)}</p>
  </div>
{/if}

<style>
  div {
    margin-top: 0.75em;
    padding: 0.5em 1em;
    border-radius: var(--radius-lg);
    background: var(--band);
    color: var(--on-band);
  }
  h2 {
    font-size: 1.6em;
  }
</style>
