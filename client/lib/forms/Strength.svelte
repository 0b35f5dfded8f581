<script lang="ts">
  import type { BotEntry } from '../../../shared/bots/roster.ts';

  const { strength }: Pick<BotEntry, 'strength'> = $props();
  const STEPS: readonly BotEntry['strength'][] = ['easy', 'medium', 'hard', 'unbeatable'];
</script>

<span class="badge">
  <span class="bars" aria-hidden="true">
    {#each STEPS as step, rank (step)}
      <i class:lit={rank <= STEPS.indexOf(strength)} style:height="{(rank + 1) * 25}%"></i>
    {/each}
  </span>
  {strength}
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
