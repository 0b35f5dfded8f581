<!-- @component The students who arrived most recently, so that each sees their name appear. -->
<script lang="ts">
  import type { StudentEntry } from '../../../shared/classroom/views.ts';

  /** `room` is the number of letters that fit, with a few more counted for each name's padding. */
  const { students, room }: { students: readonly StudentEntry[]; room: number } = $props();
  const PADDING = 4;

  // A roster fixes the order of the students, so the order of arrival is noted here.
  let known: readonly string[] = [];
  const arrivals = $derived.by(() => {
    const present = new Map(students.filter((each) => each.present).map((each) => [each.id, each]));
    known = [...new Set([...known, ...present.keys()])].filter((id) => present.has(id));
    return known.flatMap((id) => present.get(id) ?? []).reverse();
  });
  const shown = $derived.by(() => {
    let used = 0;
    return arrivals.filter(({ name }) => (used += name.length + PADDING) <= room);
  });
</script>

{#if arrivals.length === 0}
  <p class="muted flush">Names appear here as students join.</p>
{:else}
  <ul class="wrap plain-list flush" aria-label="Students who have joined">
    {#each shown as { id, name } (id)}<li><bdi translate="no">{name}</bdi></li>{/each}
    {#if arrivals.length > shown.length}<li>and {arrivals.length - shown.length} more</li>{/if}
  </ul>
{/if}

<style>
  p {
    text-align: center;
  }
  ul {
    justify-content: center;
    gap: 0.3em;
  }
  li {
    max-width: 100%;
    padding: 0.1em 0.8em;
    border-radius: 1em;
    background: var(--accent-soft);
  }
</style>
