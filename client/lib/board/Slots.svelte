<!-- @component The t slots, each of which is empty or holds the card of a request or a job. -->
<script lang="ts">
  import { range } from '../../../shared/base/arrays.ts';
  import { Width } from '../ui/width.svelte.ts';
  import RequestCard from './RequestCard.svelte';
  import { evenRow, type SlotCard } from './view.ts';

  interface Props {
    t: number;
    /** The card in each slot, or undefined for an empty slot. */
    cards: readonly (SlotCard | undefined)[];
    /** Leaves room for a card's button, so that nothing moves when one appears. */
    roomy?: boolean;
    locked?: boolean;
    onact?: (slot: number) => void;
  }
  let { t, cards, roomy = false, locked = false, onact }: Props = $props();
  const width = new Width();

  const ALWAYS_SHOWN = 8;
  const shown = $derived(Math.min(t, Math.max(ALWAYS_SHOWN, cards.findLastIndex(Boolean) + 2)));
  const dense = $derived(t > ALWAYS_SHOWN);
</script>

<div class:wide={width.ems >= 36} class:roomy class:dense {@attach width.measure}>
  <ol
    class="plain-list"
    aria-label="Request slots"
    style:--wide={evenRow(shown, dense ? 6 : 4)}
    style:--narrow={Math.min(shown, dense ? 3 : 2)}
  >
    {#each range(shown) as slot (slot)}
      {@const card = cards[slot]}
      <li class:empty={!card}>
        {#if card}
          <RequestCard {card} {locked} onact={() => onact?.(slot)} />
        {:else}
          {slot === shown - 1 && shown < t ? `${t - slot} free slots` : 'Free slot'}
        {/if}
      </li>
    {/each}
  </ol>
</div>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(var(--narrow), minmax(0, 12em));
    justify-content: center;
    gap: 0.5em;
    margin: 0;
  }
  .wide ol {
    grid-template-columns: repeat(var(--wide), minmax(0, 12em));
  }
  li {
    min-height: 3.5em;
  }
  .roomy ol {
    grid-auto-rows: minmax(5.2em, auto);
  }
  .empty {
    display: grid;
    place-content: center;
    min-height: 4em;
    border: 1px dashed var(--edge);
    border-radius: 0.63em;
    color: var(--muted);
    font-size: 0.875em;
  }
  .dense ol {
    gap: 0.35em;
    font-size: 0.8125em;
  }
  .dense.roomy ol {
    grid-auto-rows: minmax(4em, auto);
  }
  .dense li {
    min-height: 2.75em;
  }
  /* A dense card omits its job's servers, which the list of moves still shows. */
  .dense :global(.active .detail) {
    display: none;
  }
</style>
