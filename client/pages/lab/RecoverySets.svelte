<script lang="ts">
  import { setText } from '../../../shared/algebra/column-set.ts';
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { counted } from '../../../shared/base/words.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import { ruleLabel } from '../../../shared/codes/set-rule.ts';
  import Sum from '../../lib/board/Sum.svelte';
  import type { LabCode } from '../../lib/browser/lab-address.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';

  const { labCode, k }: { labCode: LabCode; k: number } = $props();

  const PAGE = 48;
  let wanted = $state(1);
  let most = $state(PAGE);
  const symbol = $derived(Math.min(wanted, k));
  const listing = solution('smallSets', () => ({ ...labCode, symbol, most }));
</script>

<p class="muted">A recovery set is a set of servers that gives the symbol, with none to spare.</p>
<label class="row gap-3">
  <b>Symbol</b>
  <select bind:value={() => symbol, (picked) => ([wanted, most] = [picked, PAGE])}>
    {#each oneTo(k) as each (each)}<option value={each} translate="no">
        {symbolLabel({ k }, each)}
      </option>{/each}
  </select>
</label>
{#if listing.pending}
  <p class="muted">Listing the sets…</p>
{:else if listing.value}
  {@const { shown, found, rule } = listing.value}
  <p>
    {#if rule !== labCode.sets}
      There are too many to search in full, so these are only the {ruleLabel(rule)}:
    {/if}
    {counted(found, 'set')}{shown.length < found
      ? `, of which the ${shown.length} smallest are shown`
      : ''}.
  </p>
  <ul>
    {#each shown as { columns, equation }, index (index)}
      <li class="outlined"><b translate="no">{setText(columns)}</b> <Sum text={equation} /></li>
    {/each}
  </ul>
  {#if shown.length < found}<button class="button" onclick={() => (most *= 2)}>
      Show more
    </button>{/if}
{:else}
  <p class="notice warn">{listing.problem?.message}</p>
{/if}

<style>
  label {
    margin-bottom: var(--space-3);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
    gap: var(--space-2);
    padding: 0;
  }
  li {
    display: grid;
    align-content: flex-start;
    padding: var(--space-2) var(--space-3);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
</style>
