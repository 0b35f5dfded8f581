<!-- @component The teacher's settings for the class: pause, hints, lock, names and move clock. -->
<script lang="ts">
  import type { TeacherContext } from '../context.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const SWITCHES = [
    ['paused', 'Pause'],
    ['hints', 'Allow hints'],
    ['locked', 'Lock the room'],
    ['hideNames', 'Hide names on the projector'],
  ] as const;
  const clock = $derived(teacher.view.clock);
  const clocks = $derived(new Set([15, 30, 60, 120, clock ?? 15]));

  // A checkbox changes only when the server confirms, so it always matches what the students see.
  function flip(event: MouseEvent, key: (typeof SWITCHES)[number][0]): void {
    event.preventDefault();
    void teacher.act({ type: 'set', [key]: !teacher.view[key] });
  }
</script>

<div class="wrap">
  {#each SWITCHES as [key, label] (key)}
    <label class="row">
      <input type="checkbox" checked={teacher.view[key]} onclick={(event) => flip(event, key)} />
      {label}
    </label>
  {/each}
  <label class="row">
    Move clock
    <select bind:value={() => clock, (clock) => teacher.act({ type: 'set', clock })}>
      <option value={null}>None</option>
      {#each clocks as seconds (seconds)}<option value={seconds}>{seconds} s</option>{/each}
    </select>
  </label>
</div>

<style>
  div {
    gap: 0 var(--space-5);
  }
  label {
    min-height: var(--target);
  }
</style>
