<!-- @component A tile for each game of the students who are present, with those that need help first. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import type { Round } from '../../../../shared/classroom/lesson.ts';
  import WallTile from './WallTile.svelte';
  import { attendedGames } from '../attendance.ts';
  import type { TeacherContext } from '../context.ts';
  import { roundRules } from '../round-rules.svelte.ts';
  import { tileStatuses } from '../wall.ts';

  const { teacher, round }: { teacher: TeacherContext; round: Round } = $props();
  const TICK_MS = 5000;
  const rules = roundRules(() => round);

  const { view } = $derived(teacher);
  const attended = $derived(new Set(attendedGames(view)));
  const unattended = $derived(view.wall.length - attended.size);
  let showsAll = $state(false);
  const wall = $derived(
    view.wall.filter((tile) => showsAll || attended.has(tile) || tile.id === view.featured),
  );

  // The server sends no view while nobody moves, so a timer notices a student who is stuck.
  let ageMs = $state(0);
  $effect(() => {
    void view;
    ageMs = 0;
    const came = performance.now();
    const timer = setInterval(() => (ageMs = performance.now() - came), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

{#if unattended > 0}
  <label class="row muted">
    <input type="checkbox" bind:checked={showsAll} />
    Show {counted(unattended, 'game')} in which nobody is present
  </label>
{/if}
{#if rules.current}
  {@const { code } = rules.current}
  <ul aria-label="Games">
    {#each tileStatuses({ ...view, wall }, rules.current, ageMs) as status (status.tile.id)}
      <WallTile
        {status}
        servers={code.n}
        featured={status.tile.id === view.featured}
        act={teacher.act}
      />
    {/each}
  </ul>
{/if}

<style>
  label {
    min-height: var(--target);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-3);
    padding: 0;
  }
</style>
