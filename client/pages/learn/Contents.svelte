<!-- @component The list of chapters, and the reader's progress. -->
<script lang="ts">
  import Title from '../../lib/ui/Title.svelte';
  import { chapterPath, CHAPTERS, doneChapters, LADDER, PARTS } from './course.ts';

  const done = doneChapters();
  const left = CHAPTERS.filter(({ slug }) => !done.includes(slug));
  const next = left.at(0) ?? LADDER;
  const fresh = left.length === CHAPTERS.length;
</script>

<Title text="Learn" />
<h1>Learn by playing</h1>
<p class="lead muted large">
  How can a few servers keep many people happy at once? Find out in {CHAPTERS.length} short lessons. You
  need no coding theory, only sums like <var translate="no">a</var> + <var translate="no">b</var>.
</p>
<p>
  <a class="button primary" href={chapterPath(next)}>
    {fresh ? 'Start the first lesson' : `Continue: ${next.title}`}
  </a>
</p>
<div class="parts columns">
  {#each PARTS as { title, about, chapters } (title)}
    <section class="card">
      <h2>{title}</h2>
      <p class="muted">{about}</p>
      <ol class="plain-list">
        {#each chapters as chapter (chapter.slug)}
          <li>
            <a class="row gap-3" href={chapterPath(chapter)}>
              <span class="number">{CHAPTERS.indexOf(chapter) + 1}</span>
              {chapter.title}
              {#if done.includes(chapter.slug)}<span class="badge good">Done</span>{/if}
            </a>
          </li>
        {/each}
      </ol>
    </section>
  {/each}
</div>
<p>
  The course ends on <a href={chapterPath(LADDER)}>the ladder of six levels</a>. This browser keeps
  your progress.
</p>

<style>
  .lead {
    max-width: 40rem;
  }

  .parts {
    --column: 20rem;
    gap: var(--space-5);
    margin-block: var(--space-6) var(--space-5);
  }

  h2 {
    margin-bottom: var(--space-1);
  }

  li a {
    min-height: var(--target);
    border-top: 1px solid var(--line);
    font-weight: 600;
    text-decoration: none;
  }

  li a:hover {
    background: var(--accent-soft);
  }

  .number {
    flex: 0 0 1.25rem;
    color: var(--muted);
    text-align: end;
  }

  .badge {
    flex: none;
    margin-left: auto;
  }
</style>
