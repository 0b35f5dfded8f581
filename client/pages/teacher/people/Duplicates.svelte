<!-- @component Offers to merge students who seem to be one person. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../../shared/base/words.ts';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';
  import { likelyDuplicates, type Person } from './matching.ts';

  const { teacher, students }: { teacher: TeacherContext; students: readonly Person[] } = $props();
  // Every student is compared with every other, so that is done again only if one of them changes.
  const who = $derived(
    students.map(({ id, name, number, email }) => id + name + number + email).join(),
  );
  const pairs = $derived(who ? untrack(() => likelyDuplicates(students)) : []);
</script>

{#if pairs.length > 0}
  <details class="notice">
    <summary>{counted(pairs.length, 'student')} may have joined twice</summary>
    <p class="small">
      Merging keeps the second name, both browsers, and the better mark of each round.
    </p>
    <ul class="stack gap-2 plain-list flush">
      {#each pairs as { extra, into } (extra.id)}
        <li class="row wrap spread">
          <span>
            <b><bdi translate="no">{extra.name}</bdi></b> may be
            <b><bdi translate="no">{into.name}</bdi></b>
            <span translate="no">{into.number}</span>
          </span>
          <ConfirmButton
            label="Merge"
            question="Merge for good?"
            onconfirm={() => teacher.act({ type: 'merge', student: extra.id, into: into.id })}
          />
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  details {
    padding-block: var(--space-1);
  }
  ul {
    padding-bottom: var(--space-2);
  }
</style>
