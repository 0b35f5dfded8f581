<!-- @component The step that the address names, or else the whole path. -->
<script lang="ts">
  import { STEPS } from '../../lib/path/path.ts';
  import BuildStep from './build/BuildStep.svelte';
  import ChapterPage from './ChapterPage.svelte';
  import { COURSE } from './course.ts';
  import LadderPage from './LadderPage.svelte';
  import MatchStep from './matches/MatchStep.svelte';
  import PathPage from './PathPage.svelte';
  import PuzzleStep from './PuzzleStep.svelte';

  const id = new URLSearchParams(location.search).get('lesson');
  const step = STEPS.find((each) => each.id === id);
  const chapter = COURSE.find(({ slug }) => slug === id);
</script>

{#if !step}
  {#if id}<p class="notice warn">No step has that address. Here are all of them.</p>{/if}
  <PathPage />
{:else if chapter}<ChapterPage {step} {chapter} />
{:else if step.kind === 'build'}<BuildStep {step} />
{:else if step.kind === 'match'}<MatchStep {step} />
{:else if step.kind === 'puzzle'}<PuzzleStep {step} />
{:else}<LadderPage {step} />{/if}
