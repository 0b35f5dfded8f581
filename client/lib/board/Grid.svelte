<!-- @component Hundreds or thousands of numbered cells behind one tab stop. -->
<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { jobColour, stepTo, type JobMark } from './view.ts';

  interface Props {
    count: number;
    title: string;
    /** What a cell is called. */
    name: (cell: number) => string;
    /** A cell's full description. It may be slow, so it is asked only of the cursor's cell. */
    describe?: (cell: number) => string;
    held?: ReadonlyMap<number, JobMark>;
    picked?: readonly number[];
    locked: boolean;
    /** The cell that the keys act on. */
    cursor?: number;
    onpick?: (cell: number) => void;
    /** Receives the cell under the pointer, or null when it leaves or a key is used. */
    onpoint?: (cell: number | null) => void;
  }
  let {
    count,
    title,
    name,
    describe = name,
    held,
    picked,
    locked,
    cursor = $bindable(1),
    onpick,
    onpoint,
  }: Props = $props();

  const id = $props.id();
  const chosen = $derived(new Set(picked));
  const cells = $derived(oneTo(count));
  let grid: HTMLElement;

  function cellOf({ target }: Event): number | null {
    return Number((target as HTMLElement).dataset.cell) || null;
  }

  function onclick(event: MouseEvent): void {
    const cell = cellOf(event);
    if (!cell) return;
    cursor = cell;
    if (!locked) onpick?.(cell);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey) return;
    const across = getComputedStyle(grid).gridTemplateColumns.split(' ').length;
    const next = stepTo(event.key, cursor, across, count);
    if (next) cursor = next;
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (!locked) onpick?.(cursor);
    onpoint?.(null);
    event.preventDefault();
  }

  // This scrolls the grid to the cursor. scrollIntoView would move the page too.
  $effect(() => {
    const { offsetTop, offsetHeight } = grid.children[cursor - 1] as HTMLElement;
    const least = offsetTop + offsetHeight + 4 - grid.clientHeight;
    grid.scrollTop = Math.min(offsetTop - 4, Math.max(least, grid.scrollTop));
  });
</script>

<div
  class={{ wide: count >= 1000, locked }}
  role="listbox"
  tabindex="0"
  aria-label={title}
  aria-multiselectable={picked !== undefined}
  aria-readonly={locked}
  aria-activedescendant="{id}-{cursor}"
  bind:this={grid}
  {onclick}
  {onkeydown}
  onpointermove={(event) => event.pointerType === 'touch' || onpoint?.(cellOf(event))}
  onpointerleave={() => onpoint?.(null)}
>
  {#each cells as cell (cell)}
    {@const job = held?.get(cell)}
    <span
      id="{id}-{cell}"
      class={{ job, cursor: cell === cursor }}
      role="option"
      aria-label={cell === cursor ? describe(cell) : name(cell)}
      aria-selected={chosen.has(cell)}
      data-cell={cell}
      style:--job={jobColour(job)}
    >
      {job?.id ?? cell}
    </span>
  {/each}
</div>

<style>
  div {
    --cell: 1.9em;
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(var(--cell), 1fr));
    grid-auto-rows: 1.6em;
    gap: 2px;
    max-height: clamp(6em, var(--screen) - 33.5em, 13.5em);
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-y: auto;
    scrollbar-width: thin;
    user-select: none;
    cursor: pointer;
  }
  .wide {
    --cell: 2.3em;
  }
  .locked {
    cursor: default;
  }
  span {
    display: grid;
    place-content: center;
    border-radius: 0.25em;
    background: var(--line-soft);
    font-size: max(0.75em, var(--least-text));
    line-height: 1;
  }
  [aria-selected='true'] {
    --job: var(--accent);
    outline: 2px solid var(--job);
  }
  .job,
  [aria-selected='true'] {
    background: var(--job);
    color: var(--on-job);
    font-weight: 700;
  }
  /* Round, so that a job's number is not read as a server's. */
  .job {
    border-radius: 1em;
  }
  span:hover,
  :focus > .cursor {
    z-index: 1;
    outline: 2px solid var(--ink);
    outline-offset: 1px;
  }
</style>
