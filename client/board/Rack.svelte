<!-- @component The servers, as rows of drives. Like all the board, it scales with the font size. -->
<script lang="ts">
  import type { ColumnSet } from '../../shared/algebra/column-set.ts';
  import { oneTo } from '../../shared/range.ts';
  import Drive from './Drive.svelte';
  import { evenRow, holders, type Holding } from './view.ts';

  interface Props {
    n: number;
    label: (column: number) => string;
    jobs?: readonly Holding[];
    picked?: ColumnSet;
    locked?: boolean;
    onpick?: (column: number) => void;
  }
  let { n, label, jobs = [], picked = [], locked = false, onpick }: Props = $props();

  const PAGE = 64;
  let wanted = $state(0);
  let width = $state(0);
  let least = $state(0);

  const first = $derived(wanted < n ? wanted : 0);
  const count = $derived(Math.min(PAGE, n - first));
  const across = $derived(evenRow(Math.min(PAGE, n), least ? Math.min(width / least, 10) : 4));
  const held = $derived(holders(jobs));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
    if (!step || locked || event.altKey || event.metaKey) return;
    const drives = [...event.currentTarget.querySelectorAll('button')];
    drives[drives.findIndex((drive) => drive === event.target) + step]?.focus();
    event.preventDefault();
  }
</script>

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
  <span class="gauge" bind:clientWidth={least}></span>
  {#each oneTo(count).map((index) => first + index) as column (column)}
    <Drive
      {column}
      label={label(column)}
      job={held.get(column)}
      picked={picked.includes(column)}
      {locked}
      {onpick}
    />
  {/each}
</div>
{#if n > PAGE}
  <label class="field">
    <span>Servers shown, of {n}</span>
    <select bind:value={wanted}>
      {#each oneTo(Math.ceil(n / PAGE)) as page (page)}
        <option value={(page - 1) * PAGE}>
          {(page - 1) * PAGE + 1} to {Math.min(n, page * PAGE)}
        </option>
      {/each}
    </select>
  </label>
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
  /* The least room that a drive needs, for the script to measure. */
  .gauge {
    position: absolute;
    width: 4.25em;
  }
  .field {
    justify-content: center;
    margin-top: 0.75em;
  }
</style>
