<script lang="ts">
  import type { Hint } from './view.ts';

  /** A `bare` hint is coloured text alone, for a small button. */
  let { hint, id, bare = false }: { hint: Hint; id?: string; bare?: boolean } = $props();

  const SIGNS = { good: '✓', bad: '✕', unknown: '?' };
</script>

<span class="badge {hint.tone}" class:bare {id}>
  {#if !bare}<span aria-hidden="true">{SIGNS[hint.tone]}</span>{/if}
  {hint.text}
</span>

<style>
  .badge {
    font-size: 0.75em;
    white-space: nowrap;
  }
  .bare {
    padding: 0 0.15em;
    font-size: 0.9em;
    line-height: inherit;
  }
</style>
