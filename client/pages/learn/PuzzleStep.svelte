<!-- @component A step that is completed by solving a puzzle without being shown its answers. -->
<script lang="ts">
  import NextStep from '../../lib/path/NextStep.svelte';
  import { PUZZLES } from '../../lib/path/puzzles.ts';
  import { stepPath, type Step } from '../../lib/path/step.ts';
  import StepHeading from '../../lib/path/StepHeading.svelte';
  import { readAttempt } from '../../lib/puzzles/attempts.ts';
  import Puzzle from '../../lib/puzzles/Puzzle.svelte';
  import { nextPuzzle } from '../../lib/puzzles/series.ts';

  const { step }: { step: Step } = $props();

  // The puzzle is chosen once, so that it stays on the board when it is solved.
  const [{ series }] = PUZZLES.filter(({ id }) => id === step.id);
  const name = nextPuzzle(series);
  const { peeked } = $derived(readAttempt(name));
</script>

<StepHeading {step} />
<Puzzle {name}>
  {#snippet next()}
    {#if peeked}<a class="button primary" href={stepPath(step)}>Now solve one on your own</a>
    {:else}<NextStep done={step.id} />{/if}
  {/snippet}
  {#snippet aside()}
    <p class="muted small">
      {#if peeked}
        You have seen the answers, so it takes <a href={stepPath(step)}>another puzzle</a> to complete
        this step.
      {:else}
        With the answers shown, it will not count for this step. Take as many tries as you need.
      {/if}
    </p>
  {/snippet}
</Puzzle>
