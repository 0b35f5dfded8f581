<!-- @component The six levels, and between each two a code that tells them apart. -->
<script lang="ts">
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import { labPath } from '../../lib/browser/lab-address.ts';
  import Title from '../../lib/ui/Title.svelte';
  import ChapterText from './ChapterText.svelte';
  import { LADDER } from './course.ts';
  import { STEPS } from './ladder.ts';
</script>

<Title text={LADDER.title} />
<div class="ladder">
  <h1>{LADDER.title}</h1>
  <p>
    A code can make six promises about <var translate="no">t</var> requests. Each includes those before
    it, and each is truly harder: between every two stands a code that keeps one and breaks the next.
    Open it in the lab to see why.
  </p>
  <ol class="plain-list">
    {#each STEPS as { level, gap }, index (level)}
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
  <div class="wrap">
    <a class="button primary" href="puzzles">Try a puzzle</a>
    <a class="button" href="./">Play a game</a>
    <a class="button quiet" href="learn">All lessons</a>
  </div>
</div>

<style>
  .ladder {
    max-width: 44rem;
    margin-inline: auto;
  }

  ol {
    margin-block: var(--space-5);
  }

  .card {
    display: grid;
    grid-template-columns: 2rem 1fr;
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
</style>
