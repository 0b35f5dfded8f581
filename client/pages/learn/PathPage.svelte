<!-- @component The whole path: the reader's progress, the next step, and each part's steps. -->
<script lang="ts">
  import type { BuildId } from '../../lib/path/builds.ts';
  import { PARTS, STEPS } from '../../lib/path/path.ts';
  import { doneSteps, nextLink, nextStep, skippedSteps } from '../../lib/path/progress.ts';
  import { stepPath, type Step } from '../../lib/path/step.ts';
  import Title from '../../lib/ui/Title.svelte';
  import { BRIEFS, parOf } from './build/briefs.ts';
  import { loadWork, serversOf } from './build/draft.ts';

  const KINDS: Record<Step['kind'], string> = {
    chapter: 'New idea',
    build: 'Fill the servers',
    match: 'Serve what a bot asks',
    puzzle: 'Puzzle',
  };

  const done = doneSteps();
  const skipped = skippedSteps();
  const next = nextStep();
  const link = nextLink();
  const isDone = ({ id }: Step) => done.includes(id);

  /** A build that has held shows its result, which may leave room to do better. */
  function detailOf({ id, kind }: Step): string {
    const brief = kind === 'build' ? BRIEFS[id as BuildId] : null;
    const best = brief && loadWork(id, brief).best;
    if (id.startsWith('match-attack')) return 'Ask what a bot cannot serve';
    if (!best) return KINDS[kind];
    const { length } = serversOf(best);
    return `${length} servers, ${length > parOf(brief) ? `and par is ${parOf(brief)}` : 'at par ★'}`;
  }
</script>

<Title text="Learn" />
<div class="path">
  <div class="progress stack">
    <h1>Learn by playing</h1>
    <p class="muted">
      {#if next}How can a few servers keep many people happy? Find out in short steps.
      {:else}You have finished every step. There is a new puzzle each day.{/if}
    </p>
    <div class="marks" aria-hidden="true">
      {#each STEPS as step (step.id)}<span class:done={isDone(step)}></span>{/each}
    </div>
    <p class="small"><b>{done.length} of {STEPS.length} steps done</b> in this browser</p>
    <a class="button primary large" href={link.href}>
      {next === STEPS[0] && done.length === 0 ? 'Start' : 'Next'}: {link.title}
    </a>
  </div>
  <div class="stack">
    {#each PARTS as { title, steps }, part (title)}
      {@const count = steps.filter(isDone).length}
      <details class="card" open={next !== null && steps.includes(next)}>
        <summary>
          <span class="badge" class:good={count === steps.length}>{count} of {steps.length}</span>
          Part {part + 1}: {title}
        </summary>
        <ol class="plain-list">
          {#each steps as step (step.id)}
            <li>
              <a
                class="row wrap"
                href={stepPath(step)}
                aria-current={step === next ? 'step' : undefined}
              >
                <span class="number" class:done={isDone(step)}>{steps.indexOf(step) + 1}</span>
                <span class="name">
                  <b>{step.title}</b>
                  <span class="muted small">{detailOf(step)}</span>
                </span>
                {#if isDone(step)}<span class="badge good">Done</span>
                {:else if skipped.includes(step.id)}<span class="badge warn">Skipped</span>
                {:else if step === next}<span class="badge">Next</span>{/if}
              </a>
            </li>
          {/each}
        </ol>
      </details>
    {/each}
  </div>
</div>

<style>
  .path {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5) var(--space-7);
  }

  @media (min-width: 52rem) {
    .path {
      grid-template-columns: 24rem minmax(0, 1fr);
    }

    .progress {
      position: sticky;
      top: var(--space-5);
    }
  }

  .marks {
    display: flex;
    gap: 1px;
    height: var(--space-3);
    margin-bottom: calc(-1 * var(--space-2));
    border-radius: var(--radius);
    overflow: hidden;
  }

  .marks span {
    flex: 1;
    background: var(--line);
  }

  .button {
    min-height: 3.5rem;
    padding-inline: var(--space-3);
    text-align: center;
  }

  details {
    padding: 0;
    overflow: hidden;
  }

  summary {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-lg);
    outline-offset: -3px;
  }

  summary .badge {
    float: right;
  }

  li a {
    gap: var(--space-1) var(--space-3);
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
    outline-offset: -3px;
    text-decoration: none;
  }

  li a:hover,
  [aria-current] {
    background: var(--accent-soft);
  }

  .number {
    flex: 0 0 2rem;
    border: 1px solid var(--edge);
    border-radius: 50%;
    color: var(--muted);
    font-size: var(--text-sm);
    line-height: calc(2rem - 2px);
    text-align: center;
  }

  .marks .done,
  .number.done {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }

  .name {
    display: grid;
    flex: 1 1 5em;
    line-height: 1.25;
  }

  b {
    font-weight: 600;
  }
</style>
