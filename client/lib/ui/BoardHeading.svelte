<!-- @component The heading of a page with a board. It is one line high, to leave the board its room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `end` goes at the end of the line, and must be short. */
  const { children, end }: { children: Snippet; end?: Snippet } = $props();
</script>

<div class="board-heading row spread">
  <h1>{@render children()}</h1>
  {#if end}<div class="end row small">{@render end()}</div>{/if}
</div>

<style>
  /* The heading reaches into the page's top padding. */
  .board-heading {
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    min-height: 2.25rem;
    margin-top: calc(-1 * var(--space-5));
  }
  h1 {
    flex: 1 1 8em;
    min-width: 0;
    font-size: var(--text-md);
    letter-spacing: 0;
    line-height: 1.1;
  }
  @media (min-width: 40rem) {
    .board-heading {
      min-height: 2.75rem;
    }
    h1 {
      font-size: var(--text-lg);
    }
  }
</style>
