<script lang="ts">
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { rulesText } from '../../../shared/text/levels.ts';

  const { round }: { round: NonNullable<StudentView['round']> } = $props();
</script>

<h1 aria-live="polite">
  <span class="muted">Round {round.index + 1}:</span>
  {rulesText(round)}
</h1>

<style>
  h1 {
    font-size: clamp(var(--text-lg), 3vw, var(--text-xl));
    letter-spacing: 0;
  }

  span {
    font-weight: 400;
  }
</style>
