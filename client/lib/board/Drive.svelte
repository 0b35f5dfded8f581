<!-- @component One server: its number, what it stores, and the job that is using it. -->
<script lang="ts">
  import Sum from './Sum.svelte';
  import { jobColour, jobTint, serverName, type JobMark } from './view.ts';

  interface Props {
    column: number;
    label: string;
    job?: JobMark;
    picked?: boolean;
    locked?: boolean;
    /** Without it the drive is a picture, not a button. */
    onpick?: (column: number) => void;
  }
  let { column, label, job, picked = false, locked = false, onpick }: Props = $props();

  const LONGEST = 23;
  const shown = $derived(
    label.length > LONGEST ? `${label.slice(0, label.lastIndexOf('+', LONGEST - 3))}+…` : label,
  );
  const name = $derived(serverName(column, label, job, picked));
</script>

{#snippet face()}
  <span class="top">{column}<i></i></span>
  <span class="holds" class:long={label.length > 3} class:longer={label.length > 5}>
    <Sum text={shown} />
  </span>
  <span class="foot">{job ? `job ${job.id}` : picked ? 'picked' : ''}</span>
{/snippet}

{#if onpick}
  <button
    type="button"
    class={['drive', { job, picked }]}
    style:--job={jobColour(job)}
    style:--job-soft={jobTint(job)}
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
    class={['drive', { job, picked }]}
    style:--job={jobColour(job)}
    style:--job-soft={jobTint(job)}
    role="img"
    aria-label={name}
  >
    {@render face()}
  </span>
{/if}

<style>
  .drive {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    min-height: var(--drive-height, 6.25em);
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 0.55em;
    background: var(--surface);
    box-shadow: 0 2px 0 var(--line);
    text-align: center;
    overflow: hidden;
    user-select: none;
    scroll-margin-bottom: 9em;
    transition:
      transform var(--quick),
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
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.3em 0.65em 0;
    color: var(--muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  i {
    width: 0.65em;
    height: 0.65em;
    border: 1px solid var(--job, var(--edge));
    border-radius: 50%;
    background: var(--job);
  }
  .holds {
    align-self: center;
    padding: 0 0.1em 0.2em;
    font-size: 1.45em;
    line-height: 1.1;
  }
  .long {
    font-size: 1.15em;
  }
  .longer {
    font-size: 0.9em;
  }
  .foot {
    height: 1.75em;
    background:
      repeating-linear-gradient(90deg, var(--line) 0 2px, transparent 0 5px) center / 62% 0.7em
        no-repeat,
      var(--sunken);
    font-size: 0.75em;
    font-weight: 700;
    line-height: 1.75;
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
  .drive.picked {
    box-shadow:
      0 0 0 1px var(--job),
      0 0.4em 0.6em -0.3em var(--job);
    transform: translateY(-0.2em);
  }
  :is(.job, .picked) .foot {
    background: var(--job);
    color: var(--on-job);
  }
</style>
