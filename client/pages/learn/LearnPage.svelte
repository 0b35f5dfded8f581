<script lang="ts">
  import ChapterPage from './ChapterPage.svelte';
  import Contents from './Contents.svelte';
  import LadderPage from './LadderPage.svelte';
  import { CHAPTERS, LADDER } from './course.ts';

  const slug = new URLSearchParams(location.search).get('lesson');
  const chapter = CHAPTERS.find((each) => each.slug === slug);
</script>

{#if chapter}<ChapterPage {chapter} />
{:else if slug === LADDER.slug}<LadderPage />
{:else}
  {#if slug}<p class="notice warn">No lesson has that address. Here are all of them.</p>{/if}
  <Contents />
{/if}
