<!-- @component A ruled line that names a part of the board. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<p class="caption row">{@render children()}</p>

<style>
  .caption {
    gap: 0.75em;
    margin: 0 0 0.35em;
    color: var(--muted);
    font-size: max(0.75em, var(--least-text));
    font-weight: 600;
    line-height: 1.1;
  }
  .caption::after {
    content: '';
    flex: 1;
    border-top: 1px solid var(--line);
  }
</style>
