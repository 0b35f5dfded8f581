<!-- @component The t slots, each of which is empty or holds the card of a request or a job. -->
<script lang="ts">
  import { range } from '../../../shared/base/arrays.ts';
  import { Width } from '../ui/width.svelte.ts';
  import RequestCard from './RequestCard.svelte';
  import { evenRow, MOST_IN_VIEW, NARROWEST_TILE, type SlotCard } from './view.ts';

  interface Props {
    t: number;
    /** The card in each slot, or undefined for an empty slot. */
    cards: readonly (SlotCard | undefined)[];
    /** Whether the servers need all the room, so that the slots must keep to one row. */
    oneRow: boolean;
    locked?: boolean;
    onact?: (slot: number) => void;
  }
  let { t, cards, oneRow, locked = false, onact }: Props = $props();
  const width = new Width();

  const WIDEST = 11;
  const room = $derived(Math.min(width.ems / NARROWEST_TILE, 8));
  const scrolls = $derived(t > (oneRow ? room : MOST_IN_VIEW));
  const last = $derived(cards.findLastIndex(Boolean));
  const shown = $derived(Math.min(t, Math.max(MOST_IN_VIEW, last + 2)));
  const across = $derived(evenRow(t, room));
  const current = $derived(
    cards.findIndex((card) => card?.state === 'waiting' || card?.action?.pressed),
  );

  // This scrolls the list to the request in hand. scrollIntoView would move the page too.
  function follow(list: HTMLElement): void {
    const card = list.children[current < 0 ? last : current] as HTMLElement | undefined;
    if (scrolls && card)
      list.scrollLeft = card.offsetLeft + 1.5 * card.offsetWidth - list.clientWidth;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<ol
  class="plain-list"
  class:scrolls
  aria-label="Request slots"
  tabindex={scrolls ? 0 : undefined}
  style:--across={across}
  style:--widest="{WIDEST}em"
  {@attach width.measure}
  {@attach follow}
>
  {#each range(shown) as slot (slot)}
    {@const card = cards[slot]}
    <li class:empty={!card}>
      {#if card}
        <RequestCard
          {card}
          width={scrolls ? NARROWEST_TILE : Math.min(WIDEST, width.ems / across)}
          {locked}
          onact={() => onact?.(slot)}
        />
      {:else}
        <span>{slot === shown - 1 && shown < t ? `${t - slot} more` : 'empty'}</span>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    position: relative;
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, var(--widest)));
    grid-auto-rows: minmax(3.75em, max-content);
    justify-content: center;
    gap: 0.375em;
    margin: 0;
  }
  .scrolls {
    grid-template-columns: none;
    grid-auto-columns: 4em;
    grid-auto-flow: column;
    justify-content: flex-start;
    padding: 1px;
    overflow-x: auto;
    scrollbar-width: thin;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .empty {
    place-items: center;
    border: 1px dashed var(--edge);
    border-radius: 0.55em;
    color: var(--muted);
  }
  span {
    font-size: max(0.75em, var(--least-text));
  }
</style>
