<!-- @component Marks a step as done when it appears, and links to the next one. -->
<script lang="ts">
  import { partOf, PARTS } from './path.ts';
  import { doneSteps, markDone, nextLink } from './progress.ts';

  const { done }: { done: string } = $props();
  const { href, title } = $derived(nextLink(done));
  const part = $derived(partOf(done));
  const complete = $derived(part?.steps.every(({ id }) => id === done || doneSteps().includes(id)));
</script>

<a class="button primary" {href} {@attach () => markDone(done)}>
  {#if part && complete}<small>
      ★ Part {PARTS.indexOf(part) + 1} of {PARTS.length} is complete
    </small>{/if} Next: {title}
</a>

<style>
  a.button {
    flex-direction: column;
    gap: 0;
    padding-inline: var(--space-3);
    text-align: center;
  }
</style>
