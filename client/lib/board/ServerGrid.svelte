<!-- @component A large code's servers as a grid, describing the one at the pointer or cursor. -->
<script lang="ts">
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import Grid from './Grid.svelte';
  import Sum from './Sum.svelte';
  import { holders, jobColour, serverName, type ServersProps } from './view.ts';

  let { code, jobs = [], picked = [], locked = false, onpick }: ServersProps = $props();
  const { n } = $derived(code);

  /** With more servers than this, most of the grid is out of sight, so an overview is added. */
  const MOST_WITHOUT_MAP = 128;
  const held = $derived(holders(jobs));
  // The cursor follows a pick made elsewhere, such as in the list of sets, to scroll it into view.
  let cursor = $state(1);
  let pickedHere = false;
  $effect(() => {
    if (!pickedHere && picked.length > 0) cursor = picked[picked.length - 1];
    pickedHere = false;
  });
  let pointed = $state<number | null>(null);
  const shown = $derived(pointed ?? cursor);
  const label = $derived(columnLabel(code, shown));
  const job = $derived(held.get(shown));

  function pick(column: number): void {
    pickedHere = true;
    onpick?.(column);
  }

  function jump({ offsetX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    cursor = Math.max(1, Math.min(n, Math.ceil((n * offsetX) / currentTarget.clientWidth)));
  }
</script>

{#if n > MOST_WITHOUT_MAP}
  <!-- The keyboard has Page Up and Page Down for this. -->
  <div class="map" aria-hidden="true" title="All {n} servers" style:--n={n} onclick={jump}>
    {#each held as [column, holder] (column)}
      <i style:--at={column} style:--job={jobColour(holder)}></i>
    {/each}
    {#each picked as column (column)}<i class="picked" style:--at={column}></i>{/each}
  </div>
{/if}
<Grid
  count={n}
  title="Servers"
  name={(column) => `Server ${column}`}
  describe={(column) =>
    serverName(column, columnLabel(code, column), held.get(column), picked.includes(column))}
  {held}
  {picked}
  {locked}
  bind:cursor
  onpick={pick}
  onpoint={(column) => (pointed = column)}
/>
<p class="wrap spread">
  <span class="holds" title={label}><b>Server {shown}</b> holds <Sum text={label} /></span>
  <span class="muted">
    {picked.includes(shown) ? 'Picked' : job ? `Busy with job ${job.id}` : 'Free'} ·
    {held.size} of {n} busy
  </span>
</p>

<style>
  .map {
    position: relative;
    height: 1em;
    margin-bottom: 0.25em;
    background: var(--sunken);
    cursor: pointer;
  }
  i {
    position: absolute;
    inset-block: 0.25em;
    left: calc((100% - 3px) * (var(--at) - 1) / var(--n));
    width: max(2px, 100% / var(--n));
    background: var(--job, var(--accent));
    pointer-events: none;
  }
  .picked {
    inset-block: -0.15em;
    min-width: 3px;
  }
  p {
    gap: 0 1em;
    margin: 0.25em 0 0;
    font-size: max(0.8125em, var(--least-text));
    line-height: 1.3;
  }
  .holds {
    flex: 1 1 18em;
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .holds :global(wbr) {
    display: none;
  }
</style>
