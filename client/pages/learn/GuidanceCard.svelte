<!-- @component The card that holds a chapter's hints, feedback and questions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<section class="card stack" aria-label="Teacher">{@render children()}</section>

<style>
  section {
    margin-bottom: var(--space-5);
    padding: var(--space-4);
    border-color: var(--accent);
  }

  section :global(p) {
    margin: 0;
  }
</style>
