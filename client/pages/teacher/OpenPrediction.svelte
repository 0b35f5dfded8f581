<!-- @component The open prediction: how many have answered it, but not what they said. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { TeacherView } from '../../../shared/classroom/views.ts';
  import Servers from '../../lib/board/Servers.svelte';
  import { PREDICTION, predictionRules } from '../../lib/classroom/wording.ts';
  import { turnout } from './next-step.ts';
  import { roundRules } from './round-rules.svelte.ts';

  const { view, round }: { view: TeacherView; round: Round } = $props();
  const rules = roundRules(() => round);
  const code = $derived(rules.current?.code);
</script>

<section>
  <h2>{PREDICTION}</h2>
  <p>{predictionRules(round)}</p>
  {#if code}
    <div><Servers {code} locked /></div>
  {/if}
  <p class="muted">{turnout(view)}</p>
</section>

<style>
  section {
    padding-top: 1em;
    text-align: center;
  }
  h2 {
    font-size: 2.4em;
  }
  p {
    max-width: 44em;
    margin-inline: auto;
    font-size: 1.15em;
  }
  div {
    max-width: 44em;
    margin: 1.5em auto;
  }
</style>
