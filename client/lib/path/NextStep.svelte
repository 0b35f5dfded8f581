<!-- @component Marks a step as done when it appears, and links to the next one. -->
<script lang="ts">
  import { markDone, nextLink } from './progress.ts';

  const { done }: { done: string } = $props();
  const { href, title } = $derived(nextLink(done));
</script>

<a class="button primary" {href} {@attach () => markDone(done)}>Next: {title}</a>

<style>
  a.button {
    padding-inline: var(--space-3);
    text-align: center;
  }
</style>
