<!-- @component A set of servers in miniature, the busy ones in their job's colour. -->
<script lang="ts">
  import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
  import { holders, jobColour, type JobOnServers } from './view.ts';

  let { columns, jobs = [] }: { columns: ColumnSet; jobs?: readonly JobOnServers[] } = $props();

  const held = $derived(holders(jobs));
</script>

<span
  class="set"
  translate="no"
  role="img"
  aria-label="{columns.length > 1 ? 'servers' : 'server'} {columns.join(', ')}"
>
  {#each columns as column (column)}
    <span class:busy={held.has(column)} style:--job={jobColour(held.get(column))}>{column}</span>
  {/each}
</span>

<style>
  .set {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 2px;
  }
  .set span {
    min-width: 1.6em;
    padding: 0 0.2em;
    border: 1px solid var(--job, var(--edge));
    border-bottom-width: 3px;
    border-radius: 0.3em;
    background: var(--job, var(--surface));
    font-size: 0.8125em;
    font-weight: 600;
    line-height: 1.6;
    text-align: center;
  }
  .busy {
    color: var(--on-job);
  }
</style>
