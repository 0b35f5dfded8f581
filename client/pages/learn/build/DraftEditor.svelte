<!-- @component The places for servers, and switches for the pictures that the chosen one adds up. -->
<script lang="ts">
  import { oneTo, replacedAt } from '../../../../shared/base/arrays.ts';
  import { combinationLabel, symbolLabel } from '../../../../shared/codes/labels.ts';
  import Drive from '../../../lib/board/Drive.svelte';
  import Picture from '../../../lib/board/Picture.svelte';
  import { pictureName } from '../../../lib/board/pictures.ts';
  import Sum from '../../../lib/board/Sum.svelte';
  import { serverName } from '../../../lib/board/view.ts';
  import { combinationOf, type Draft } from './draft.ts';

  interface Props {
    k: number;
    draft: Draft;
    /** The index of the place that the switches change. */
    chosen: number;
    onchange: (draft: Draft) => void;
  }
  let { k, draft, chosen = $bindable(), onchange }: Props = $props();

  const MOST_IN_ONE_ROW = 5;
  const across = $derived(
    draft.length > MOST_IN_ONE_ROW ? Math.ceil(draft.length / 2) : draft.length,
  );
  const bitOf = (symbol: number): number => 1 << (symbol - 1);

  function hold(held: number): void {
    onchange(replacedAt(draft, chosen, held));
  }

  /** On a place, a picture's letter switches that picture, and Delete empties the place. */
  function type({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, place: number): void {
    const symbol = oneTo(k).find((each) => symbolLabel({ k }, each) === key);
    if (altKey || ctrlKey || metaKey || !(symbol || key === 'Delete')) return;
    chosen = place;
    hold(symbol ? draft[place] ^ bitOf(symbol) : 0);
  }
</script>

<div
  class="places"
  class:crowded={across > MOST_IN_ONE_ROW}
  role="group"
  aria-label="Servers"
  style:--across={across}
>
  {#each draft as held, place (place)}
    {@const combination = combinationOf(held, k)}
    {@const label = held ? combinationLabel(combination) : 'nothing'}
    <button
      class="place"
      aria-label={serverName(place + 1, label, undefined, false)}
      aria-pressed={place === chosen}
      onclick={() => (chosen = place)}
      onkeydown={(event) => type(event, place)}
    >
      {#if held}
        <Drive column={place + 1} {label} {combination} />
      {:else}
        <span class="empty">+</span>
      {/if}
    </button>
  {/each}
</div>

<fieldset>
  <legend class="small"><b>Server {chosen + 1}</b> holds the sum of:</legend>
  <div class="switches wrap">
    {#each oneTo(k) as symbol (symbol)}
      {@const label = symbolLabel({ k }, symbol)}
      <button
        class="button switch"
        aria-label="{label}, the {pictureName(symbol)}"
        aria-pressed={(draft[chosen] & bitOf(symbol)) !== 0}
        onclick={() => hold(draft[chosen] ^ bitOf(symbol))}
      >
        <Picture combination={combinationOf(bitOf(symbol), k)} />
        <Sum text={label} />
      </button>
    {/each}
    <button class="button quiet small" aria-disabled={!draft[chosen]} onclick={() => hold(0)}>
      Remove
    </button>
  </div>
</fieldset>

<style>
  .places {
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 5.5em));
    grid-auto-rows: 5.25em;
    justify-content: center;
    gap: 0.5em 0.375em;
  }
  .place {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 0;
    border: 0;
    border-radius: 0.55em;
    background: none;
    cursor: pointer;
  }
  .place[aria-pressed='true'] {
    --edge: var(--accent);
    --surface: var(--accent-soft);
    background: var(--accent-soft);
    box-shadow: 0 0 0 2px var(--accent);
  }
  .empty {
    display: grid;
    place-content: center;
    border: 1px dashed var(--edge);
    border-radius: inherit;
    color: var(--muted);
    font-size: 1.5em;
  }
  fieldset {
    text-align: center;
  }
  legend {
    width: 100%;
    margin-bottom: var(--space-1);
  }
  .switches {
    justify-content: center;
    gap: 0.375em;
  }
  .switch {
    --picture: 1.5em;
    flex: 1 1 var(--target);
    flex-direction: column;
    gap: 0.125em;
    max-width: 5.5em;
    padding: 0.375em 0 0.25em;
  }
  .button.switch[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  /* A smaller picture leaves room for the server's number, and for a second line of its label. */
  @media (max-width: 28rem) {
    .crowded {
      --picture: 1.5em;
    }
  }
  @media (max-width: 19rem) {
    .places {
      --picture: 1.5em;
      grid-template-columns: repeat(auto-fit, minmax(var(--target), 1fr));
    }
  }
  @media (forced-colors: active) {
    [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
</style>
