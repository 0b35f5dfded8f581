<!-- @component A multiple-choice question. A wrong answer is explained, and can be changed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import AutoFocus from './AutoFocus.svelte';
  import type { Quiz } from './chapter.ts';

  const { question, children }: { question: Quiz; children: Snippet } = $props();

  let chosen = $state.raw<Quiz['answers'][number]>();
</script>

<p><strong>{question.ask}</strong></p>
{#if chosen && !chosen.objection}
  <AutoFocus>
    <p class="notice good">Exactly. {chosen.text}</p>
    {@render children()}
  </AutoFocus>
{:else}
  {#each question.answers as answer (answer.text)}
    <button class="button" class:wrong={answer === chosen} onclick={() => (chosen = answer)}>
      {answer.text}
    </button>
  {/each}
  <p class="objection" role="alert">
    {#if chosen}Not that one. {chosen.objection}{/if}
  </p>
{/if}

<style>
  .button.wrong {
    border-color: var(--bad);
    background: var(--bad-soft);
  }
  .objection {
    color: var(--bad);
    font-weight: 600;
  }
  button {
    justify-content: start;
    font-weight: 400;
    line-height: 1.4;
    text-align: start;
  }
</style>
