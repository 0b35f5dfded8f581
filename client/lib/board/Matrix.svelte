<!-- @component The generator matrix, each column in the colour of the job that holds it. -->
<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import { COLUMNS_SHOWN, type MatrixCorner } from '../../../shared/codes/preview.ts';
  import { holders, jobTint, type JobOnServers } from './view.ts';

  interface Props {
    code: MatrixCorner;
    jobs?: readonly JobOnServers[];
    /** The most rows to show. */
    rows?: number;
  }
  let { code, jobs = [], rows = 32 }: Props = $props();

  const symbols = $derived(oneTo(Math.min(code.k, rows)));
  const columns = $derived(oneTo(Math.min(code.n, COLUMNS_SHOWN)));
  const held = $derived(holders(jobs));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div role="group" aria-label="Generator matrix" tabindex="0">
  <table>
    <thead>
      <tr>
        <th scope="col"><span class="visually-hidden">Symbol</span></th>
        {#each columns as column (column)}<th scope="col">{column}</th>{/each}
      </tr>
    </thead>
    <tbody translate="no">
      {#each symbols as symbol (symbol)}
        <tr>
          <th scope="row"><var translate="no">{symbolLabel(code, symbol)}</var></th>
          {#each columns as column (column)}
            {@const entry = code.columns[column - 1][symbol - 1]}
            <td class:muted={!entry} style:background={jobTint(held.get(column))}>{entry}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<p class="muted board-note">
  {code.k} × {code.n}, with {code.field.q === 2
    ? 'binary entries'
    : `entries from the field of ${code.field.q} elements`}. Each column is what one server holds.
  {#if symbols.length < code.k || columns.length < code.n}
    The first {symbols.length} rows and {columns.length} columns are shown.
  {/if}
</p>

<style>
  div {
    position: relative;
    overflow-x: auto;
  }
  th,
  td {
    min-width: 1.7em;
    padding: 0.15em 0.25em;
    border: 0;
    font-size: 0.875em;
    text-align: center;
  }
  thead {
    border-bottom: 1px solid var(--line);
  }
  td:not(.muted) {
    font-weight: 700;
  }
</style>
