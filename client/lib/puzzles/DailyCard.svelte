<!-- @component A link to the daily puzzle, with how today's has gone and the streak. -->
<script lang="ts">
  import { readAttempt, resultText } from './attempts.ts';
  import { dailyName, streakOn, streakText } from './daily.ts';
  import { today } from './today.ts';

  const attempt = $derived(readAttempt(dailyName(today())));
  const streak = $derived(streakOn(today()));
</script>

<a class="card" href="puzzles?daily">
  <span class="row wrap spread">
    <b>Daily puzzle</b>
    {#if streak > 0}
      <span class="badge" class:good={attempt.solved}>{streakText(streak)}</span>
    {/if}
  </span>
  <span class="muted small">
    {#if attempt.solved}{resultText(attempt)}. Share your result.
    {:else if attempt.misses > 0 || attempt.peeked}Started, and not solved yet.
    {:else if streak > 0}Solve today’s to keep your streak.
    {:else}One a day, the same for everyone.{/if}
  </span>
</a>

<style>
  a {
    display: grid;
    align-content: flex-start;
    gap: var(--space-1);
    padding: var(--space-3) var(--space-4);
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  b {
    color: var(--accent);
    font: 600 var(--text-lg) / 1.2 var(--font-display);
  }
</style>
