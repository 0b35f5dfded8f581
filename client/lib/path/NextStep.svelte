<!-- @component Marks a step as done when it appears, and links to the next one. -->
<script lang="ts">
  import { markDone, nextStep } from './progress.ts';
  import { stepPath } from './step.ts';

  const { done }: { done: string } = $props();
  const next = $derived(nextStep(done));
</script>

<a class="button primary" href={next ? stepPath(next) : 'learn'} {@attach () => markDone(done)}>
  {next ? `Next: ${next.title}` : 'See the whole path'}
</a>
