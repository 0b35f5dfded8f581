<!-- @component A matrix as a grid of buttons. It is one tab stop; the arrows move inside it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { range, replacedAt, withoutAt } from '../../../shared/base/arrays.ts';
  import type { Matrix } from '../../../shared/codes/code.ts';
  import { combinationLabel, symbolLabel } from '../../../shared/codes/labels.ts';
  import { MOST_EDITED } from '../../../shared/codes/preview.ts';
  import Sum from '../../lib/board/Sum.svelte';

  const { matrix, onedit }: { matrix: Matrix; onedit: (matrix: Matrix) => void } = $props();
  const id = $props.id();
  const { q, rows } = $derived(matrix);
  const k = $derived(rows.length);
  const n = $derived(rows[0].length);

  let grid: HTMLElement;
  let wanted = $state.raw([0, 0]);
  /** The cursor. Row k and column n hold the remove buttons, and meet in an empty cell. */
  const row = $derived(Math.min(wanted[0], k));
  const column = $derived(Math.min(wanted[1], row === k ? n - 1 : n));
  /** The digits typed since the cursor came to its entry. */
  let typed = '';

  const stop = (i: number, j: number): number => (i === row && j === column ? 0 : -1);

  const edit = (rows: Matrix['rows']): void => onedit({ q, rows });

  function setEntry(i: number, j: number, entry: number): void {
    edit(replacedAt(rows, i, replacedAt(rows[i], j, entry)));
  }

  function arrive(i: number, j: number): void {
    wanted = [i, j];
    typed = '';
  }

  async function go(i: number, j: number): Promise<void> {
    arrive(Math.max(i, 0), Math.max(j, 0));
    await tick();
    grid.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  function cycle(i: number, j: number, back: boolean): void {
    arrive(i, j);
    setEntry(i, j, (rows[i][j] + (back ? q - 1 : 1)) % q);
  }

  const addRow = (): void => edit([...rows, rows[0].map(() => 0)]);

  async function addColumn(): Promise<void> {
    edit(rows.map((entries) => [...entries, 0]));
    arrive(0, n - 1);
    await tick();
    grid.scrollLeft = grid.scrollWidth;
  }

  function remove(i: number, j: number): void {
    if ((i === k ? n : k) === 1) return;
    const place = i === k ? [i, j] : [Math.min(i, k - 2), j];
    edit(i === k ? rows.map((entries) => withoutAt(entries, j)) : withoutAt(rows, i));
    void go(place[0], place[1]);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const places: Partial<Record<string, [number, number]>> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      Home: [row, 0],
      End: [row, n - 1],
    };
    const place = places[event.key];
    if (place) void go(...place);
    else if (/^\d$/.test(event.key) && row < k && column < n) {
      typed = [typed + event.key, event.key].find((digits) => Number(digits) < q) ?? '';
      if (typed) setEntry(row, column, Number(typed));
    } else return;
    event.preventDefault();
  }
</script>

{#snippet remover(i: number, j: number, what: string, last: boolean)}
  <td>
    <button
      class="remove"
      aria-label="Remove {what}"
      title="Remove {what}"
      aria-disabled={last}
      tabindex={stop(i, j)}
      onclick={() => remove(i, j)}
    >
      ×
    </button>
  </td>
{/snippet}

<div class="editor stack gap-2">
  <div class="scroll" bind:this={grid}>
    <table role="grid" aria-label="Generator matrix" aria-describedby={id} {onkeydown}>
      <thead>
        <tr>
          <th scope="col"><span class="visually-hidden">Symbol</span></th>
          {#each range(n) as j (j)}<th scope="col" class:here={j === column}>{j + 1}</th>{/each}
          <th scope="col"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody translate="no">
        {#each rows as entries, i (i)}
          {@const symbol = symbolLabel({ k }, i + 1)}
          <tr>
            <th scope="row"><var translate="no">{symbol}</var></th>
            {#each entries as entry, j (j)}
              <td>
                <button
                  class="entry"
                  class:set={entry > 0}
                  aria-label="{symbol} in server {j + 1}: {entry}"
                  tabindex={stop(i, j)}
                  onclick={(event) => cycle(i, j, event.shiftKey)}
                >
                  {entry}
                </button>
              </td>
            {/each}
            {@render remover(i, n, `row ${symbol}`, k === 1)}
          </tr>
        {/each}
        <tr>
          <th scope="row"><span class="visually-hidden">Remove</span></th>
          {#each range(n) as j (j)}{@render remover(k, j, `column ${j + 1}`, n === 1)}{/each}
        </tr>
      </tbody>
    </table>
  </div>
  <div class="tools row wrap">
    <button class="button" disabled={k >= MOST_EDITED.k} onclick={addRow}> Add row </button>
    <button class="button" disabled={n >= MOST_EDITED.n} onclick={addColumn}> Add column </button>
    {#if column < n}
      <span>
        Server {column + 1} holds
        <Sum text={combinationLabel(Uint8Array.from(rows, (entries) => entries[column]))} />
      </span>
    {/if}
  </div>
  <small class="muted" {id}>
    A row is a symbol, and a column a server. Press an entry to change it, or use the arrows and
    digits.
  </small>
</div>

<style>
  .editor {
    --cell: clamp(2rem, 8.8vw, 2.5rem);
  }
  .scroll {
    position: relative;
    max-height: 70vh;
    overflow: auto;
  }
  th,
  td {
    padding: 1px;
    border: 0;
    text-align: center;
  }
  tbody th {
    position: sticky;
    left: 0;
    padding-right: var(--space-2);
    background: var(--surface);
    font-size: var(--text-lg);
  }
  .here {
    color: var(--accent);
    text-decoration-line: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.2em;
  }
  td button {
    display: block;
    min-width: var(--cell);
    height: var(--cell);
    padding: 0;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) - 2px);
    background: none;
    color: var(--muted);
    cursor: pointer;
    scroll-margin-left: var(--space-6);
  }
  td button:focus-visible {
    position: relative;
    outline: 3px solid var(--ink);
    outline-offset: -1px;
    box-shadow: inset 0 0 0 2px var(--surface);
  }
  td .entry {
    border-color: var(--line);
    background: var(--paper);
    font-family: var(--font-mono);
  }
  td .set {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }
  td .entry:hover {
    border-color: var(--ink);
  }
  td .remove {
    width: 100%;
    min-width: 1.625rem;
    height: 1.625rem;
  }
  td .remove:hover {
    color: var(--bad);
  }
  [aria-disabled='true'] {
    opacity: 0.3;
  }
  .tools span {
    margin-left: var(--space-1);
  }
</style>
