<!-- @component The servers of a large code, a cell each, and a line on the one at hand. -->
<script lang="ts">
  import Grid from './Grid.svelte';
  import Sum from './Sum.svelte';
  import { holders, serverName, type RackProps } from './view.ts';

  let { n, label, jobs = [], picked = [], locked = false, onpick }: RackProps = $props();

  const MOST_NUMBERED = 400;
  const held = $derived(holders(jobs));
  // Picks made elsewhere, as from a list, come into view. Those made here are in view already.
  let cursor = $state(1);
  let own = false;
  $effect(() => {
    if (!own && picked.length > 0) cursor = picked[picked.length - 1];
    own = false;
  });
  let pointed = $state<number | null>(null);
  const shown = $derived(pointed ?? cursor);
  const job = $derived(held.get(shown));

  function pick(column: number): void {
    own = true;
    onpick?.(column);
  }
</script>

<Grid
  count={n}
  title="Servers"
  name={(column) => `Server ${column}`}
  describe={(column) =>
    serverName(column, label(column), held.get(column), picked.includes(column))}
  {held}
  {picked}
  tiny={n > MOST_NUMBERED}
  {locked}
  bind:cursor
  onpick={pick}
  onpoint={(column) => (pointed = column)}
/>
<p>
  <span class="holds"><b>Server {shown}</b> holds <Sum text={label(shown)} /></span>
  <span class="muted">
    {picked.includes(shown) ? 'Picked' : job ? `Busy with job ${job.id}` : 'Free'} ·
    {held.size} of {n} busy
  </span>
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 1em;
    margin: 0.4em 0 0;
    font-size: 0.875em;
  }
  .holds {
    flex: 1 1 18em;
    min-width: 0;
    max-height: 3lh;
    overflow: hidden;
  }
</style>
