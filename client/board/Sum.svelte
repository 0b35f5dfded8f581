<!-- @component A combination of symbols, or an equation of them. -->
<script lang="ts">
  import Prose from './Prose.svelte';

  let { text }: { text: string } = $props();
</script>

<span><Prose {text} tight={!text.includes(' ')} /></span>

<style>
  span {
    font-family: var(--font-display);
  }
</style>
