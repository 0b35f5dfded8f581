<!-- @component One lesson: the task, then a question, then the term for what the reader has done. -->
<script lang="ts">
  import Title from '../../lib/ui/Title.svelte';
  import ChapterGame from './ChapterGame.svelte';
  import Guess from './Guess.svelte';
  import Reasons from './Reasons.svelte';
  import SideBySide from './SideBySide.svelte';
  import Spotlight from './Spotlight.svelte';
  import Words from './Words.svelte';
  import type { Chapter } from './chapter.ts';
  import { chapterPath, CHAPTERS, LADDER, markDone } from './course.ts';

  const { lesson }: { lesson: Chapter } = $props();

  const { task, question } = $derived(lesson);
  const number = $derived(CHAPTERS.indexOf(lesson) + 1);
  const next = $derived(CHAPTERS[number] ?? LADDER);
</script>

{#snippet moral()}
  <p {@attach () => markDone(lesson.slug)}><Words text={lesson.moral} /></p>
  <a class="button primary" href={chapterPath(next)}>Next: {next.title}</a>
{/snippet}

{#snippet debrief(played: boolean)}
  <Spotlight>
    {#if played}<p><Words text={lesson.outcome} /></p>{/if}
    {#if question?.kind === 'prediction'}<Guess {question}>{@render moral()}</Guess>
    {:else if question}<Reasons {question}>{@render moral()}</Reasons>
    {:else}{@render moral()}{/if}
  </Spotlight>
{/snippet}

<Title text={lesson.title} />
<div class="place">
  <a href="learn">All lessons</a>
  <span class="bar" style:--part={number / CHAPTERS.length}></span>
  <span class="muted">Lesson {number} of {CHAPTERS.length}</span>
</div>
<h1>{lesson.title}</h1>
<p class="intro"><Words text={lesson.intro} /></p>
{#if task.kind === 'game'}<ChapterGame {task} {debrief} />
{:else}<SideBySide {task} {debrief} />{/if}

<style>
  .place {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    margin-bottom: var(--space-3);
    font-size: var(--text-sm);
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
