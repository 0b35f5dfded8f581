<!-- @component The reader predicts, and only then does the solver answer. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Term from '../../lib/ui/Term.svelte';
  import AutoFocus from './AutoFocus.svelte';
  import ChapterText from './ChapterText.svelte';
  import type { Prediction } from './chapter.ts';

  const { question, children }: { question: Prediction; children: Snippet } = $props();

  let guess = $state<boolean | null>(null);
  const answer = solution('solve', () => {
    const { code, level, t } = question.fact;
    return { code, level, t, seconds: 30 };
  });
  const holds = $derived(answer.value?.holds ?? null);
</script>

<p><strong><ChapterText text={question.ask} /></strong></p>
{#if guess === null}
  <div class="wrap">
    <button class="button" onclick={() => (guess = true)}>Yes</button>
    <button class="button" onclick={() => (guess = false)}>No</button>
  </div>
{:else if answer.pending}
  <AutoFocus><p class="muted">Working it out…</p></AutoFocus>
{:else}
  <AutoFocus>
    {#if holds !== null}
      {@const right = holds === guess}
      <p class="notice" class:good={right}>
        {right ? 'You guessed right.' : 'A fair guess, but here is a surprise.'}
        The <Term word="solver" /> says <strong>{holds ? 'yes' : 'no'}</strong>.
      </p>
    {:else}
      <p class="notice warn">
        {answer.problem?.message ?? 'The solver ran out of time.'} Here is what is known.
      </p>
    {/if}
    {@render children()}
  </AutoFocus>
{/if}

<style>
  button {
    flex: 1;
  }
</style>
