<script lang="ts">
  import Contents from './Contents.svelte';
  import { LADDER, LESSONS } from './course.ts';
  import LadderPage from './LadderPage.svelte';
  import LessonPage from './LessonPage.svelte';

  const slug = new URLSearchParams(location.search).get('lesson');
  const lesson = LESSONS.find((each) => each.slug === slug);
</script>

{#if lesson}<LessonPage {lesson} />
{:else if slug === LADDER.slug}<LadderPage />
{:else}
  {#if slug}<p class="notice warn">No lesson has that address. Here are all of them.</p>{/if}
  <Contents />
{/if}
