<!-- @component One chapter: its activity, a question, and a conclusion with the new term. -->
<script lang="ts">
  import Title from '../../lib/ui/Title.svelte';
  import ChapterGame from './ChapterGame.svelte';
  import PredictionQuestion from './PredictionQuestion.svelte';
  import QuizQuestion from './QuizQuestion.svelte';
  import SideBySide from './SideBySide.svelte';
  import AutoFocus from './AutoFocus.svelte';
  import ChapterText from './ChapterText.svelte';
  import type { Chapter } from './chapter.ts';
  import { chapterPath, CHAPTERS, LADDER, markDone } from './course.ts';

  const { chapter }: { chapter: Chapter } = $props();

  const { activity, question } = $derived(chapter);
  const number = $derived(CHAPTERS.indexOf(chapter) + 1);
  const next = $derived(CHAPTERS[number] ?? LADDER);
</script>

{#snippet conclusion()}
  <p {@attach () => markDone(chapter.slug)}><ChapterText text={chapter.conclusion} /></p>
  <a class="button primary" href={chapterPath(next)}>Next: {next.title}</a>
{/snippet}

{#snippet feedback(played: boolean)}
  <AutoFocus>
    {#if played}<p><ChapterText text={chapter.outcome} /></p>{/if}
    {#if question?.kind === 'prediction'}<PredictionQuestion {question}>
        {@render conclusion()}
      </PredictionQuestion>
    {:else if question}<QuizQuestion {question}>{@render conclusion()}</QuizQuestion>
    {:else}{@render conclusion()}{/if}
  </AutoFocus>
{/snippet}

<Title text={chapter.title} />
<div class="place row gap-3 small">
  <a href="learn">All lessons</a>
  <span class="bar" style:--part={number / CHAPTERS.length}></span>
  <span class="muted">Lesson {number} of {CHAPTERS.length}</span>
</div>
<h1>{chapter.title}</h1>
<p class="intro"><ChapterText text={chapter.intro} /></p>
{#if activity.kind === 'game'}<ChapterGame {activity} {feedback} />
{:else}<SideBySide {activity} {feedback} />{/if}

<style>
  .place {
    margin-bottom: var(--space-3);
  }

  .bar {
    flex: 1;
    height: 4px;
    border-radius: 2px;
    background: linear-gradient(90deg, var(--accent) calc(var(--part) * 100%), var(--line) 0);
  }

  h1 {
    margin-bottom: var(--space-2);
    font-size: clamp(1.5rem, 4vw, 2rem);
  }

  .intro {
    max-width: 46rem;
    font-size: clamp(var(--text-md), 2vw, var(--text-lg));
  }

  .button {
    padding-inline: var(--space-3);
    text-align: center;
  }
</style>
