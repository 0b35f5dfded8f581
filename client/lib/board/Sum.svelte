<!-- @component A combination of symbols, or an equation of them. -->
<script lang="ts">
  import Prose from './Prose.svelte';

  let { text }: { text: string } = $props();

  /** A longer equation may wrap inside its brackets. */
  const LONGEST_KEPT_WHOLE = 44;
</script>

<span translate="no">
  <Prose {text} tight={!text.includes(' ') || text.length > LONGEST_KEPT_WHOLE} />
</span>

<style>
  span {
    font-family: var(--font-display);
  }
</style>
