<!-- @component The card that holds a chapter's hints, feedback and questions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<section class="card" aria-label="Teacher">{@render children()}</section>

<style>
  section {
    display: grid;
    gap: var(--space-3);
    margin-bottom: var(--space-5);
    padding: var(--space-4);
    border-color: var(--accent);
  }

  section :global(p) {
    margin: 0;
  }

  section :global(.actions) {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
