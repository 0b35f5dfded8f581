<!-- @component How a round went, online beside asynchronous once the class has played both. -->
<script lang="ts">
  import type { TeacherView } from '../../../shared/classroom/views.ts';
  import DebriefCard from './DebriefCard.svelte';
  import { comparison } from './results.ts';

  const { view, run }: { view: TeacherView; run: number } = $props();
  const { debriefs, discarded } = $derived(view);
  const counted = $derived(
    debriefs.filter((each) => each.run === run || !discarded.includes(each.run)),
  );
</script>

<div class="columns">
  {#each comparison(counted, run) as debrief (debrief.run)}
    <DebriefCard {debrief} discarded={discarded.includes(debrief.run)} />
  {:else}
    <p class="muted" role="status">The solver is going through the games…</p>
  {/each}
</div>

<style>
  div {
    --column: 22em;
    gap: 1em;
  }
</style>
