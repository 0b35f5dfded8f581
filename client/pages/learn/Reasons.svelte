<!-- @component A choice of explanations. A wrong one gets its objection, and the reader tries again. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Spotlight from './Spotlight.svelte';
  import type { Quiz } from './chapter.ts';

  const { question, children }: { question: Quiz; children: Snippet } = $props();

  let chosen = $state.raw<Quiz['answers'][number]>();
</script>

<p><strong>{question.ask}</strong></p>
{#if chosen && !chosen.objection}
  <Spotlight>
    <p class="notice good">Exactly. {chosen.text}</p>
    {@render children()}
  </Spotlight>
{:else}
  {#each question.answers as answer (answer.text)}
    <button class="button" onclick={() => (chosen = answer)}>{answer.text}</button>
    {#if answer === chosen}
      <p class="notice warn" role="alert">{answer.objection} Have another go.</p>
    {/if}
  {/each}
{/if}

<style>
  button {
    justify-content: start;
    font-weight: 400;
    line-height: 1.4;
    text-align: start;
  }
</style>
