<script lang="ts">
  import type { Hint } from './view.ts';

  let { hint, id }: { hint: Hint; id?: string } = $props();

  const SIGNS = { good: '✓', bad: '✕', unknown: '?' };
</script>

<span class="badge {hint.tone}" {id}>
  <span aria-hidden="true">{SIGNS[hint.tone]}</span>
  {hint.text}
</span>

<style>
  .badge {
    font-size: 0.75em;
    white-space: nowrap;
  }
</style>
