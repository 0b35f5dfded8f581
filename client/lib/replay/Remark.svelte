<!-- @component Words under a replay's buttons, with one action beside them that keeps its place. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { bad, children, action }: { bad: boolean; children: Snippet; action: Snippet } = $props();
</script>

<div class="remark wrap" class:bad>
  <p>{@render children()}</p>
  {@render action()}
</div>

<style>
  .remark {
    align-items: flex-start;
  }
  p {
    flex: 1 1 9em;
    min-height: 5.2em;
  }
  .bad :global(b) {
    color: var(--bad);
  }
  .remark :global(.button) {
    width: clamp(6em, 25%, 11em);
    padding-inline: var(--space-1);
  }
</style>
