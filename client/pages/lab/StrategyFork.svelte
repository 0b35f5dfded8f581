<!--
  @component One position of the adversary's winning strategy: its moves, and the player's replies,
  each of which opens the next position.
-->
<script lang="ts">
  import { setText } from '../../../shared/algebra/column-set.ts';
  import type { Result } from '../../../shared/base/result.ts';
  import { counted, listed } from '../../../shared/base/words.ts';
  import type { Position } from '../../../shared/game/position.ts';
  import type { StrategyStep } from '../../../shared/tasks/games.ts';
  import StrategyFork from './StrategyFork.svelte';

  interface Props {
    unfold: (position?: Position) => Promise<Result<StrategyStep> | null>;
    position?: Position;
  }
  const { unfold, position }: Props = $props();
  const FIRST_REPLIES = 6;
  let all = $state(false);
  const opened = $state<boolean[]>([]);
</script>

{#await unfold(position)}
  <p class="muted">Solving…</p>
{:then fork}
  {#if fork?.ok}
    {@const { finished, symbol, replies, capped } = fork.value}
    <p>
      <b>
        {finished.length > 0 ? `Finish ${listed(finished.map(setText))}, then request` : 'Request'}
        <var translate="no">{symbol}</var>
      </b>
      {#if replies.length === 0}<span class="badge bad">no free set: the adversary wins</span>{/if}
    </p>
    {#each all ? replies : replies.slice(0, FIRST_REPLIES) as { columns, distance, position: next }, index (index)}
      <details ontoggle={() => (opened[index] = true)}>
        <summary>
          served by <span translate="no">{setText(columns)}</span>
          {#if distance !== null}<small class="muted">
              loses in {counted(distance, 'move')}
            </small>{/if}
        </summary>
        {#if opened[index]}<div><StrategyFork {unfold} position={next} /></div>{/if}
      </details>
    {/each}
    {#if replies.length > FIRST_REPLIES}
      <button class="button quiet" aria-expanded={all} onclick={() => (all = !all)}>
        {all ? 'Show fewer replies' : `Show all ${replies.length} replies`}
      </button>
    {/if}
    {#if capped}<p class="muted">There may be more replies than these.</p>{/if}
  {:else if fork}
    <p class="notice warn">{fork.error.message}</p>
  {/if}
{/await}

<style>
  p {
    margin: 0;
    padding-block: var(--space-1);
  }
  details {
    min-width: 14rem;
  }
  summary {
    padding-block: var(--space-1);
    outline-offset: -3px;
    font-weight: 400;
  }
  small {
    margin-left: var(--space-2);
  }
  div {
    margin-left: 0.3rem;
    padding-left: var(--space-4);
    border-left: 1px solid var(--edge);
  }
</style>
