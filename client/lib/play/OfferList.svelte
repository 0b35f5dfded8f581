<!-- @component The sets that could serve a request, where servers are too many to search by eye. -->
<script lang="ts">
  import { sameSet, type ColumnSet } from '../../../shared/algebra/column-set.ts';
  import { counted } from '../../../shared/base/words.ts';
  import type { Offers } from '../../../shared/tasks/sets.ts';
  import Caption from '../board/Caption.svelte';
  import SetChips from '../board/SetChips.svelte';
  import type { Solution } from '../solver/solution.svelte.ts';
  import ExpandableList from './ExpandableList.svelte';

  interface Props {
    /** Null while no request waits. */
    wanted: string | null;
    offers: Solution<Offers>;
    picked: ColumnSet;
    locked: boolean;
    onchoose: (columns: ColumnSet) => void;
  }
  let { wanted, offers, picked, locked, onchoose }: Props = $props();
</script>

<div role="group" aria-label="Sets that could serve">
  <Caption><span>Sets that could serve <var translate="no">{wanted}</var></span></Caption>
  <div class="scroller">
    {#if offers.value}
      {@const { sets, capped, marked, structure } = offers.value}
      <ExpandableList items={[...sets.entries()]} most={6} width="9em">
        {#snippet row([index, columns])}
          <button
            type="button"
            class="button"
            aria-pressed={sameSet(columns, picked)}
            aria-disabled={locked}
            onclick={() => locked || onchoose(columns)}
          >
            <SetChips {columns} />
            {#if index < marked}<span role="img" aria-label="in the structure">★</span>{/if}
          </button>
        {/snippet}
      </ExpandableList>
      <p class="muted">
        {#if capped}The list stops at {counted(sets.length, 'set')}. There may be more.
        {:else if sets.length > 0}Every free set is listed.
        {:else}No set is free.{/if}
        {#if structure && marked > 0}
          ★ marks the code’s ({structure.m},{structure.L}) structure: keep to its sets, and there is
          room for {counted(structure.t, 'job')}.
        {/if}
      </p>
    {:else if wanted}
      <p class="muted" role="status">{offers.problem?.message ?? 'Looking for sets…'}</p>
    {/if}
  </div>
</div>

<style>
  .scroller {
    height: clamp(4.5em, var(--screen) - 34.5em, 10em);
  }
  button {
    justify-content: space-between;
    padding: 0.3em 0.5em;
    border-color: var(--line);
    text-align: left;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: 0 0 0 1px var(--accent);
  }
  span[role='img'] {
    color: var(--accent);
  }
  p {
    margin: 0.4em 0 0;
    font-size: 0.8125em;
  }
</style>
