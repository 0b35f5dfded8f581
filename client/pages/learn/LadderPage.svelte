<!-- @component The six levels, and between each two a code that tells them apart. -->
<script lang="ts">
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import { labPath } from '../../lib/browser/lab-address.ts';
  import NextStep from '../../lib/path/NextStep.svelte';
  import type { Step } from '../../lib/path/step.ts';
  import StepHeading from '../../lib/path/StepHeading.svelte';
  import Term from '../../lib/ui/Term.svelte';
  import ChapterText from './ChapterText.svelte';
  import { LADDER_QUIZ, RUNGS } from './ladder.ts';
  import QuizQuestion from './QuizQuestion.svelte';

  const { step }: { step: Step } = $props();
</script>

<StepHeading {step} />
<div class="ladder">
  <p>
    A code can make six promises, or levels, about <var translate="no">t</var> requests. The weakest
    is called <Term word="PIR" />. Each includes those before it, and each is truly harder: between
    every two stands a code that keeps one and breaks the next. Open it in the lab to see why.
  </p>
  <ol class="plain-list">
    {#each RUNGS as { level, gap }, index (level)}
      <li>
        {#if gap}
          <p class="gap">
            <a href={labPath({ code: gap.code, sets: 'all', distinct: false })}>
              {typeof gap.code === 'string' ? gap.code : 'This small code'}
            </a>
            {gap.says}
          </p>
        {/if}
        <div class="card">
          <span class="number" aria-hidden="true">{index + 1}</span>
          <h2 class="large flush">{LEVEL_WORDS[level].title}</h2>
          <p class="muted"><ChapterText text={LEVEL_WORDS[level].promise} /></p>
        </div>
      </li>
    {/each}
  </ol>
  <section class="stack" aria-label="Question">
    <QuizQuestion question={LADDER_QUIZ}><NextStep done={step.id} /></QuizQuestion>
  </section>
</div>

<style>
  .ladder {
    max-width: 44rem;
    margin: var(--space-2) auto 0;
  }

  ol {
    margin-block: var(--space-5);
  }

  .card {
    display: grid;
    grid-template-columns: 2rem minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-3);
    padding: var(--space-3) var(--space-4);
  }

  .number {
    grid-row: span 2;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
    line-height: 2rem;
    text-align: center;
  }

  .gap {
    margin: 0 0 0 var(--space-6);
    padding: var(--space-3) 0 var(--space-3) calc(var(--space-5) + 3px);
    border-left: 2px solid var(--accent);
    font-size: var(--text-sm);
  }

  @media (max-width: 20rem) {
    .card {
      display: block;
      padding-inline: var(--space-2);
    }

    .number {
      display: none;
    }

    .gap {
      margin-left: var(--space-2);
      padding-left: var(--space-2);
    }
  }
</style>
