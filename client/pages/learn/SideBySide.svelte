<!-- @component The same requests under the online and the asynchronous rules, on two timelines. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import Timeline from '../../lib/board/Timeline.svelte';
  import ChapterText from './ChapterText.svelte';
  import GuidanceCard from './GuidanceCard.svelte';
  import { playedAs, type Comparison } from './chapter.ts';

  const { activity, feedback }: { activity: Comparison; feedback: Snippet<[boolean]> } = $props();

  const SIDES = [
    { model: 'online', name: LEVEL_WORDS.online.title, limit: 'in all' },
    { model: 'async', name: LEVEL_WORDS.async.title, limit: 'at a time' },
  ] as const;

  let count = $state(0);
  const { steps } = $derived(activity);
  /** The question waits for one more press, so that the reader can study the last step. */
  let asking = $state(false);

  function forward(): void {
    if (count < steps.length) count++;
    else asking = true;
  }
</script>

<div class="sides columns" aria-live="polite">
  {#each SIDES as { model, name, limit } (model)}
    {@const { rules, jobs, position } = playedAs(model, activity, count)}
    <section class="card" aria-label={name}>
      <header class="row">
        <h2 class="large">{name}</h2>
        {#if position.ending?.winner === 'player'}<span class="badge good">Promise kept</span>
        {:else if position.ending}<span class="badge bad">Stuck</span>{/if}
        <span class="muted">{activity.t} {limit}</span>
      </header>
      <Timeline code={rules.code} {jobs} now={count} minSteps={steps.length} />
      <p><ChapterText text={steps[count - 1]?.[model] ?? 'All servers are free.'} /></p>
    </section>
  {/each}
</div>
<div class="steps row" class:asking>
  <button class="button" aria-disabled={count === 0} onclick={() => count > 0 && count--}>
    Back
  </button>
  <button
    class="button"
    class:primary={!asking}
    hidden={asking && count === steps.length}
    onclick={forward}
  >
    <span><ChapterText text={steps[count]?.action ?? 'Say why'} /></span>
  </button>
  <span class="muted">{count} of {steps.length}</span>
</div>
{#if asking}<div class="after"><GuidanceCard>{@render feedback(true)}</GuidanceCard></div>{/if}

<style>
  .sides {
    --column: 19rem;
    gap: var(--space-3) var(--space-5);
  }

  .card {
    --paper: var(--surface);
    padding-block: var(--space-3);
    font-size: clamp(1rem, 1.8vw, 1.375rem);
  }

  header {
    margin-bottom: var(--space-2);
  }

  header .muted {
    margin-left: auto;
    font-size: var(--text-sm);
  }

  p {
    min-height: 3em;
    margin-top: var(--space-2);
    font-size: var(--text-md);
  }

  .steps {
    position: sticky;
    bottom: 0;
    z-index: 2;
    padding-block: var(--space-3);
    background: var(--paper);
  }

  .steps.asking {
    position: static;
  }

  .after {
    max-width: 44rem;
  }
</style>
