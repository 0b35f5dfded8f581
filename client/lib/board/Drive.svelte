<!-- @component One server: its number, what it stores, and the job that is using it. -->
<script lang="ts">
  import Picture from './Picture.svelte';
  import Sum from './Sum.svelte';
  import { jobColour, jobTint, serverName, type JobMark } from './view.ts';

  interface Props {
    column: number;
    label: string;
    /** What it stores, if that is to be drawn as a picture. */
    combination?: ArrayLike<number>;
    job?: JobMark;
    /** The job that has just finished and left it free. */
    freedBy?: JobMark;
    picked?: boolean;
    locked?: boolean;
    /** Without it the drive is a picture, not a button. */
    onpick?: (column: number) => void;
  }
  let {
    column,
    label,
    combination,
    job,
    freedBy,
    picked = false,
    locked = false,
    onpick,
  }: Props = $props();

  const LONGEST = 19;
  const shown = $derived(
    label.length > LONGEST ? `${label.slice(0, label.lastIndexOf('+', LONGEST - 2))}+…` : label,
  );
  const name = $derived(serverName(column, label, job, picked));
  const freed = $derived(job || picked ? undefined : freedBy);
  const classes = $derived(['drive', { job, picked, freed, pictured: combination }]);
</script>

{#snippet face()}
  <span class="number" class:double={column > 9}>{column}</span>
  <span class="face">
    {#if combination}<Picture {combination} />{/if}
    <span
      class="holds"
      class:long={label.length > 3}
      class:longer={label.length > 5}
      class:longest={label.length > 7}
    >
      <Sum text={shown} />
    </span>
  </span>
  <span class="foot">{job ? `job ${job.id}` : picked ? 'picked' : freed ? 'freed' : ''}</span>
{/snippet}

{#if onpick}
  <button
    type="button"
    class={classes}
    style:--job={jobColour(job ?? freed)}
    style:--job-soft={jobTint(job ?? freed)}
    title={shown === label ? undefined : label}
    tabindex={locked ? -1 : 0}
    aria-label={name}
    aria-pressed={picked}
    aria-disabled={locked}
    onclick={() => locked || onpick(column)}
  >
    {@render face()}
  </button>
{:else}
  <span
    class={classes}
    style:--job={jobColour(job ?? freed)}
    style:--job-soft={jobTint(job ?? freed)}
    role="img"
    aria-label={name}
  >
    {@render face()}
  </span>
{/if}

<style>
  .drive {
    position: relative;
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
    min-height: calc(var(--picture, 2.25em) + 2.875em);
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 0.55em;
    background: var(--surface);
    box-shadow: 0 2px 0 var(--line);
    text-align: center;
    overflow: hidden;
    user-select: none;
    transition:
      background var(--quick),
      box-shadow var(--quick);
  }
  [aria-disabled='false']:not(.job),
  [aria-disabled='false'].picked {
    cursor: pointer;
  }
  @media (hover: hover) {
    [aria-disabled='false']:not(.job):hover {
      background: var(--accent-soft);
    }
  }
  .number {
    position: absolute;
    top: 0.25em;
    left: 0.2em;
    color: var(--muted);
    font-size: max(0.6875em, var(--least-text));
    font-weight: 700;
    line-height: 1;
  }
  .pictured .double {
    left: 0.1em;
    font-size: max(0.625em, var(--least-text));
    letter-spacing: -0.12em;
  }
  .face {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-items: center;
    padding-top: 0.75em;
  }
  .pictured .face {
    grid-template-rows: auto 1fr;
    padding-top: 0.375em;
  }
  /* A number of two digits would touch the picture on a narrow drive. */
  .double + .face :global(.picture) {
    margin-left: 0.375em;
  }
  .holds {
    font-size: 1.45em;
    line-height: 1;
  }
  .long,
  .pictured .holds {
    font-size: 1.0625em;
  }
  .longer,
  .pictured .longer {
    font-size: max(0.875em, var(--least-text));
  }
  .pictured .longest {
    font-size: max(0.6875em, var(--least-text));
    line-height: 0.95;
  }
  .foot {
    height: 1.35em;
    background:
      repeating-linear-gradient(90deg, var(--line) 0 2px, transparent 0 5px) center / 62% 0.55em
        no-repeat,
      var(--sunken);
    font-size: max(0.75em, var(--least-text));
    font-weight: 700;
    line-height: 1.35;
    white-space: nowrap;
  }
  .picked {
    --job: var(--accent);
    --job-soft: var(--accent-soft);
  }
  .job,
  .picked {
    border-color: var(--job);
    background: var(--job-soft);
    box-shadow: none;
  }
  .job .face {
    color: var(--job);
  }
  .drive.picked {
    box-shadow: 0 0 0 2px var(--job);
  }
  :is(.job, .picked) .foot {
    background: var(--job);
    color: var(--on-job);
  }
  .freed {
    animation: release 900ms ease-out;
  }
  .freed .foot {
    background: var(--job-soft);
    color: var(--job);
  }
  @keyframes release {
    from {
      background: var(--job-soft);
      box-shadow: 0 0 0 0.25em var(--job);
    }
  }
</style>
