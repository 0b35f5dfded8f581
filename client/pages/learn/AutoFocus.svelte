<!-- @component Takes the focus and scrolls into view when it appears. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();

  function takeFocus(element: HTMLElement): void {
    element.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="stack" tabindex="-1" {@attach takeFocus}>{@render children()}</div>

<style>
  div {
    outline: none;
    scroll-margin: var(--space-6);
  }

  div :global(p) {
    margin: 0;
  }
</style>
