<!-- @component A row for each server, and a bar for as long as a job holds it. -->
<script lang="ts">
  import { columnSet } from '../../../shared/algebra/column-set.ts';
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { counted } from '../../../shared/base/words.ts';
  import type { LinearCode } from '../../../shared/codes/code.ts';
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import Sum from './Sum.svelte';
  import { jobColour, MOST_DRIVES, type TimelineJob } from './view.ts';

  interface Props {
    code: LinearCode;
    jobs: readonly TimelineJob[];
    /** `now` is the number of steps so far. The axis is at least `minSteps` long. */
    now: number;
    minSteps: number;
  }
  let { code, jobs, now, minSteps }: Props = $props();
  const { n } = $derived(code);

  const MOST_ROWS = 160;
  const MOST_STEPS = 120;
  const from = $derived(Math.max(0, now - MOST_STEPS));
  const steps = $derived(Math.max(now - from, minSteps, 1));
  const recent = $derived(jobs.filter(({ end }) => end === null || end > from));
  const used = $derived([...new Set(recent.flatMap((job) => job.columns))]);
  const rows = $derived(n <= MOST_DRIVES ? oneTo(n) : columnSet(used.slice(-MOST_ROWS)));

  function follow(scroller: HTMLElement): void {
    if (now > minSteps) scroller.scrollLeft = scroller.scrollWidth;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="timeline"
  class:long={n > MOST_DRIVES}
  role="img"
  tabindex="0"
  aria-label="Timeline of {counted(jobs.length, 'job')} by server"
  style:--steps={steps}
  {@attach follow}
>
  {#each rows as column (column)}
    <span class="server"><b>{column}</b> <Sum text={columnLabel(code, column)} /></span>
    <span class="track">
      {#each recent.filter((job) => job.columns.includes(column)) as job (job.id)}
        {@const start = Math.max(job.start, from)}
        <span
          class="bar"
          class:open={job.end === null}
          style:--job={jobColour(job)}
          style:--start={start - from}
          style:--length={(job.end ?? now) - start}
        >
          <span>{job.id}</span>
        </span>
      {/each}
    </span>
  {/each}
</div>
{#if used.length > MOST_ROWS || from > 0}
  <p class="muted board-note">Only the latest jobs and their servers are drawn.</p>
{:else if n > MOST_DRIVES}
  <p class="muted board-note">{used.length} of {n} servers used so far.</p>
{/if}

<style>
  .timeline {
    display: grid;
    grid-template-columns: auto minmax(calc(var(--steps) * var(--step, 1.25em)), 1fr);
    font-size: 0.8125em;
    overflow: auto;
    scrollbar-width: thin;
  }
  .long {
    --step: 1.9em;
    grid-auto-rows: max-content;
    max-height: 28em;
  }
  .server {
    position: sticky;
    left: 0;
    z-index: 1;
    width: max-content;
    min-width: 100%;
    max-width: 7.5em;
    padding-right: 0.6em;
    background: var(--paper);
    line-height: 1.75;
    white-space: nowrap;
    text-overflow: ellipsis;
    overflow: hidden;
  }
  .server :global(wbr) {
    display: none;
  }
  b {
    display: inline-block;
    min-width: 1.3em;
    color: var(--muted);
    font-size: 0.9em;
  }
  .track {
    position: relative;
    margin-block: 0.15em;
    background: linear-gradient(90deg, var(--line-soft) calc(100% - 2px), transparent 0) 0 /
      calc(100% / var(--steps));
  }
  .bar {
    position: absolute;
    inset-block: 0;
    left: calc(100% * var(--start) / var(--steps));
    width: calc(100% * var(--length) / var(--steps) - 2px);
    padding-left: 0.3em;
    border-radius: 0.25em;
    background: var(--job);
    color: var(--on-job);
    font-size: 0.9em;
    font-weight: 700;
    line-height: 1.6;
    white-space: nowrap;
    transition: width var(--quick);
  }
  /* Colours repeat among many jobs, so the number stays in sight. */
  .long .bar span {
    position: sticky;
    left: 8.6em;
  }
  .open {
    border-radius: 0.25em 0.8em 0.8em 0.25em;
  }
</style>
