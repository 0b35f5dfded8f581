<!-- @component A tile for each game of the round, with those that need help first. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import WallTile from './WallTile.svelte';
  import type { TeacherContext } from './context.ts';
  import { roundRules } from './round-rules.svelte.ts';
  import { tileStatuses } from './wall.ts';

  const { teacher, round }: { teacher: TeacherContext; round: Round } = $props();
  const TICK_MS = 5000;
  const rules = roundRules(() => round);

  // The server sends no view while nobody moves, so a timer notices a student who is stuck.
  let ageMs = $state(0);
  $effect(() => {
    void teacher.view;
    ageMs = 0;
    const came = performance.now();
    const timer = setInterval(() => (ageMs = performance.now() - came), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

{#if rules.current}
  {@const { code } = rules.current}
  <ul aria-label="Games">
    {#each tileStatuses(teacher.view, rules.current, ageMs) as status (status.tile.id)}
      <WallTile
        {status}
        servers={code.n}
        featured={status.tile.id === teacher.view.featured}
        act={teacher.act}
      />
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-3);
    padding: 0;
  }
</style>
