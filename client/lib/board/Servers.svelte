<!-- @component The servers, as drives or as a grid. Like all the board, it scales with the font size. -->
<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import Drive from './Drive.svelte';
  import ServerGrid from './ServerGrid.svelte';
  import { evenRow, holders, MOST_DRIVES, stepTo, type ServersProps } from './view.ts';

  let { code, jobs = [], picked = [], locked = false, onpick }: ServersProps = $props();
  const { n } = $derived(code);

  let width = $state(0);
  let driveWidth = $state(0);

  const across = $derived(evenRow(n, driveWidth ? Math.min(width / driveWidth, 10) : 4));
  const held = $derived(holders(jobs));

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
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (arrow keys move between its buttons) -->
  <div
    class="rack"
    class:many={n > across}
    role="group"
    aria-label="Servers"
    style:--across={across}
    bind:clientWidth={width}
    {onkeydown}
  >
    <span class="gauge" bind:clientWidth={driveWidth}></span>
    {#each oneTo(n) as column (column)}
      <Drive
        {column}
        label={columnLabel(code, column)}
        job={held.get(column)}
        picked={picked.includes(column)}
        {locked}
        {onpick}
      />
    {/each}
  </div>
{/if}

<style>
  .rack {
    position: relative;
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 6em));
    justify-content: center;
    gap: 0.6em 0.45em;
  }
  .many {
    --drive-height: 4.75em;
  }
  /* The script measures this element to learn the minimum width of a drive. */
  .gauge {
    position: absolute;
    width: 4.25em;
  }
</style>
