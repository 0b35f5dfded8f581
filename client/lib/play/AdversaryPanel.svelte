<!-- @component A card for each symbol: to request it, or to add it to the batch. -->
<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import type { Advice } from '../../../shared/game/value.ts';
  import HintBadge from '../board/HintBadge.svelte';
  import { MOST_SYMBOL_CARDS } from '../board/view.ts';
  import SymbolGrid from './SymbolGrid.svelte';
  import { hintFor } from '../game/hints.ts';

  interface Props {
    rules: Rules;
    advice: Advice | null;
    locked: boolean;
    /** Whether every slot is taken. */
    full: boolean;
    onsymbol: (symbol: number) => void;
    onsend: () => void;
  }
  let { rules, advice, locked, full, onsymbol, onsend }: Props = $props();

  const id = $props.id();
  const batch = $derived(rules.model === 'batch');
</script>

<div class="panel row wrap">
  {#if rules.code.k > MOST_SYMBOL_CARDS}
    <SymbolGrid k={rules.code.k} action={batch ? 'Add' : 'Request'} {locked} {onsymbol} />
  {:else}
    <div class="symbols row wrap">
      {#each oneTo(rules.code.k) as symbol (symbol)}
        {@const label = symbolLabel(rules.code, symbol)}
        {@const hint = batch || full ? undefined : hintFor(advice, { type: 'request', symbol })}
        <button
          type="button"
          class="button symbol"
          aria-label={batch ? `Add ${label} to the batch` : `Request ${label}`}
          aria-describedby={hint && `${id}-${symbol}`}
          aria-disabled={locked || full}
          onclick={() => locked || onsymbol(symbol)}
        >
          <small>{batch ? 'Add' : 'Request'}</small>
          <var translate="no">{label}</var>
          {#if hint}<HintBadge {hint} id="{id}-{symbol}" />{/if}
        </button>
      {/each}
    </div>
  {/if}
  {#if batch}
    <button
      type="button"
      class="button"
      class:primary={full}
      aria-disabled={locked}
      onclick={() => locked || onsend()}
    >
      Send batch
    </button>
  {/if}
</div>

<style>
  .panel,
  .symbols {
    justify-content: center;
    gap: 0.5em 1em;
  }
  .symbols {
    gap: 0.4em;
    max-height: 18em;
    margin: -6px;
    padding: 6px;
    overflow-y: auto;
  }
  .symbol {
    flex-direction: column;
    gap: 0.15em;
    min-width: 4.2em;
    padding: 0.45em 0.4em;
    border-color: var(--accent);
    box-shadow: 0 2px 0 var(--accent);
  }
  small {
    color: var(--accent);
    font-size: 0.75em;
  }
  var {
    font-size: 1.75em;
    font-weight: 400;
  }
  .panel > button {
    padding-inline: var(--space-5);
  }
</style>
