<!-- @component A step's title and its place on the path. -->
<script lang="ts">
  import BoardHeading from '../ui/BoardHeading.svelte';
  import Title from '../ui/Title.svelte';
  import { STEPS } from './path.ts';
  import type { Step } from './step.ts';

  const { step }: { step: Step } = $props();
  const number = $derived(STEPS.findIndex(({ id }) => id === step.id) + 1);
</script>

<Title text={step.title} />
<BoardHeading>
  {step.title}
  {#snippet end()}<a href="learn">Step {number} of {STEPS.length}</a>{/snippet}
</BoardHeading>
