<!-- @component The students who joined most recently, so that each sees their name appear. -->
<script lang="ts">
  import type { StudentEntry } from '../../../shared/classroom/views.ts';

  const { students }: { students: readonly StudentEntry[] } = $props();
  const MOST = 30;
</script>

{#if students.length === 0}
  <p class="muted">Names appear here as students join.</p>
{:else}
  <ul class="wrap plain-list" aria-label="Students who have joined">
    {#each students.slice(-MOST).reverse() as { id, name } (id)}<li>
        <bdi translate="no">{name}</bdi>
      </li>{/each}
    {#if students.length > MOST}<li>and {students.length - MOST} more</li>{/if}
  </ul>
{/if}

<style>
  p {
    text-align: center;
  }
  ul {
    justify-content: center;
    gap: 0.4em;
  }
  li {
    max-width: 100%;
    padding: 0.2em 0.8em;
    border-radius: 1em;
    background: var(--accent-soft);
  }
</style>
