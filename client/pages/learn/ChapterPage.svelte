<!-- @component One chapter: its activity, and then a conclusion that names what was done.
A chapter with a question shows both on a second screen, in the activity's place. -->
<script lang="ts">
  import NextStep from '../../lib/path/NextStep.svelte';
  import type { Step } from '../../lib/path/step.ts';
  import StepHeading from '../../lib/path/StepHeading.svelte';
  import AutoFocus from './AutoFocus.svelte';
  import ChapterGame from './ChapterGame.svelte';
  import ChapterText from './ChapterText.svelte';
  import PredictionQuestion from './PredictionQuestion.svelte';
  import QuizQuestion from './QuizQuestion.svelte';
  import SideBySide from './SideBySide.svelte';
  import TrafficView from './TrafficView.svelte';
  import type { Chapter } from './chapter.ts';

  const { step, chapter }: { step: Step; chapter: Chapter } = $props();
  const { intro, activity, question } = $derived(chapter);

  let asking = $state(false);
  let askButton = $state<HTMLElement>();

  $effect(() => {
    if (asking) return () => askButton?.focus();
  });
</script>

{#snippet next()}
  {#if question}
    <button class="button primary" bind:this={askButton} onclick={() => (asking = true)}>
      {question.kind === 'quiz' ? 'Say why' : 'Make a guess'}
    </button>
  {:else}<NextStep done={step.id} />{/if}
{/snippet}

{#snippet conclusion()}
  <p><ChapterText text={chapter.conclusion} /></p>
  <NextStep done={step.id} />
{/snippet}

<StepHeading {step} />
<div hidden={asking}>
  {#if activity.kind === 'game'}
    <ChapterGame {activity} {intro} conclusion={question ? intro : chapter.conclusion} {next} />
  {:else if activity.kind === 'comparison'}<SideBySide {activity} {intro} {next} />
  {:else}<TrafficView {intro} {next} />{/if}
</div>
{#if asking && question}
  <section class="card stack" aria-label="Question">
    <AutoFocus>
      {#if question.kind === 'prediction'}
        <PredictionQuestion {question} children={conclusion} />
      {:else}<QuizQuestion {question} children={conclusion} />{/if}
    </AutoFocus>
    <button class="button quiet" onclick={() => (asking = false)}>Look again</button>
  </section>
{/if}

<style>
  section {
    max-width: 38rem;
    margin: var(--space-2) auto 0;
  }
</style>
