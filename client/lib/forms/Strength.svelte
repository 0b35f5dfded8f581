<script lang="ts" module>
  import type { BotEntry } from '../../../shared/bots/roster.ts';

  /** A bot that never errs can still be beaten, in a game that its side must lose. */
  export function strengthText(strength: BotEntry['strength']): string {
    return strength === 'unbeatable' ? 'flawless' : strength;
  }
</script>

<script lang="ts">
  const { strength }: Pick<BotEntry, 'strength'> = $props();
  const STEPS: readonly BotEntry['strength'][] = ['easy', 'medium', 'hard', 'unbeatable'];
</script>

<span class="badge">
  <span class="bars" aria-hidden="true">
    {#each STEPS as step, rank (step)}
      <i class:lit={rank <= STEPS.indexOf(strength)} style:height="{(rank + 1) * 25}%"></i>
    {/each}
  </span>
  {strengthText(strength)}
</span>

<style>
  .bars {
    display: flex;
    align-items: end;
    gap: 1px;
    height: 0.9em;
  }

  i {
    width: 3px;
    border-radius: 1px;
    background: var(--edge);
    opacity: 0.35;
  }

  .lit {
    background: var(--accent);
    opacity: 1;
  }
</style>
