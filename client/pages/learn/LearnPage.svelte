<script lang="ts">
  import { STEPS } from '../../lib/path/path.ts';
  import BuildStep from './build/BuildStep.svelte';
  import MatchStep from './matches/MatchStep.svelte';
  import PuzzleStep from './PuzzleStep.svelte';
  import ChapterPage from './ChapterPage.svelte';
  import Contents from './Contents.svelte';
  import LadderPage from './LadderPage.svelte';
  import { CHAPTERS, LADDER } from './course.ts';

  const slug = new URLSearchParams(location.search).get('lesson');
  const chapter = CHAPTERS.find((each) => each.slug === slug);
  const step = STEPS.find(({ id }) => id === slug);
</script>

{#if chapter}<ChapterPage {chapter} />
{:else if step?.kind === 'build'}<BuildStep {step} />
{:else if step?.kind === 'match'}<MatchStep {step} />
{:else if step?.kind === 'puzzle'}<PuzzleStep {step} />
{:else if slug === LADDER.slug}<LadderPage />
{:else}
  {#if slug}<p class="notice warn">No lesson has that address. Here are all of them.</p>{/if}
  <Contents />
{/if}
