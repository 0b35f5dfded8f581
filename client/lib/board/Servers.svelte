<!-- @component The servers, as drives or as a grid. Like all the board, it scales with the font size. -->
<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import { Width } from '../ui/width.svelte.ts';
  import Drive from './Drive.svelte';
  import { hasPictures } from './pictures.ts';
  import ServerGrid from './ServerGrid.svelte';
  import {
    evenRow,
    holders,
    MOST_DRIVES,
    MOST_IN_VIEW,
    NARROWEST_TILE,
    stepTo,
    type ServersProps,
  } from './view.ts';

  let { code, jobs = [], finished = [], picked = [], locked, onpick }: ServersProps = $props();
  const { n } = $derived(code);
  const width = new Width();

  const across = $derived(evenRow(n, Math.min(width.ems / NARROWEST_TILE, 8)));
  /** Drives in a single row have room for larger pictures. Each size is whole pixels to a pixel. */
  const picture = $derived(n > across ? 2.25 : [3.75, 3].find((em) => n * (em + 2) <= width.ems));
  const scrolls = $derived(n > MOST_IN_VIEW);
  const held = $derived(holders(jobs));
  const freed = $derived(holders(finished));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (locked || event.altKey || event.metaKey) return;
    const drives = [...event.currentTarget.querySelectorAll('button')];
    const focused = drives.findIndex((drive) => drive === event.target) + 1;
    const next = stepTo(event.key, focused, across, n);
    if (!next) return;
    drives[next - 1]?.focus();
    event.preventDefault();
  }
</script>

{#if n > MOST_DRIVES}
  <ServerGrid {code} {jobs} {picked} {locked} {onpick} />
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions, a11y_no_noninteractive_tabindex (arrow keys move between its buttons, or scroll it while they are locked) -->
  <div
    class="rack"
    class:scrolls
    role="group"
    aria-label="Servers"
    tabindex={scrolls && (locked || !onpick) ? 0 : undefined}
    style:--across={across}
    style:--picture="{picture ?? 2.25}em"
    {onkeydown}
    {@attach width.measure}
  >
    {#each oneTo(n) as column (column)}
      <Drive
        {column}
        label={columnLabel(code, column)}
        combination={hasPictures(code) ? code.columns[column - 1] : undefined}
        job={held.get(column)}
        freedBy={freed.get(column)}
        picked={picked.includes(column)}
        {locked}
        {onpick}
      />
    {/each}
  </div>
{/if}

<style>
  .rack {
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 6.5em));
    grid-auto-rows: max-content;
    justify-content: center;
    gap: 0.375em;
  }
  /* The least height cuts a row in two, which shows that there is more. */
  .scrolls {
    max-height: max(13em, var(--screen) - 27em);
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
</style>
