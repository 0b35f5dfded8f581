<script lang="ts">
  import { roundTitleParts } from '../../../lib/classroom/wording.ts';
  import RoundDebrief from './RoundDebrief.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import DownloadButton from '../DownloadButton.svelte';
  import type { TeacherContext } from '../context.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { debriefs, discarded } = $derived(teacher.view);
  const latest = $derived(debriefs.at(-1)?.run);
  let run = $derived(latest);
</script>

<div class="actions wrap">
  {#if run}
    <label class="field">
      <span>Debrief of</span>
      <select bind:value={run}>
        {#each debriefs as each (each.run)}
          <option value={each.run} translate="no">
            {each.run}. {roundTitleParts(each.round).join(', ')}
            {discarded.includes(each.run) ? '(discarded)' : ''}
          </option>
        {/each}
      </select>
    </label>
  {/if}
  <DownloadButton {teacher} label="Download CSV" />
  <ConfirmButton
    label="Delete the class"
    question="Delete all its names, games and scores?"
    onconfirm={() => teacher.act({ type: 'delete' })}
  />
</div>
{#if run}
  {#key run}<RoundDebrief {teacher} {run} />{/key}
{:else}
  <p class="muted">Each round’s debrief is kept here once it ends.</p>
{/if}

<style>
  .actions {
    align-items: end;
    margin-bottom: var(--space-4);
  }
  label {
    grid-template-columns: minmax(0, 1fr);
    margin-right: auto;
  }
</style>
