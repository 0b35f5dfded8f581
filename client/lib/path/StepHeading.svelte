<!-- @component A step's title, its place in its part of the path, and a link that skips it. -->
<script lang="ts">
  import BoardHeading from '../ui/BoardHeading.svelte';
  import Title from '../ui/Title.svelte';
  import { partOf, PARTS } from './path.ts';
  import { markSkipped, nextLink } from './progress.ts';
  import type { Step } from './step.ts';

  const { step }: { step: Step } = $props();
  const part = $derived(partOf(step.id) ?? PARTS[0]);
  const { steps } = $derived(part);
  const number = $derived(steps.findIndex(({ id }) => id === step.id) + 1);
</script>

<Title text={step.title} />
<BoardHeading>
  {step.title}
  {#snippet end()}
    <a href="learn">Part {PARTS.indexOf(part) + 1}: {number} of {steps.length}</a>
    <a class="muted" href={nextLink(step.id).href} onclick={() => markSkipped(step.id)}>Skip</a>
  {/snippet}
</BoardHeading>

<style>
  /* The padding makes a target for a thumb, without making the heading any higher. */
  a {
    margin-block: -0.75rem;
    padding-block: 0.75rem;
  }

  .muted {
    min-width: 2.25rem;
    text-align: end;
  }
</style>
