<!-- @component The same requests under the online and the asynchronous rules, on two timelines. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import Timeline from '../../lib/board/Timeline.svelte';
  import ChapterText from './ChapterText.svelte';
  import { playedAs, type Comparison } from './chapter.ts';

  const { activity, intro, next }: { activity: Comparison; intro: string; next: Snippet } =
    $props();

  const SIDES = [
    { model: 'online', name: LEVEL_WORDS.online.title, limit: 'in all' },
    { model: 'async', name: LEVEL_WORDS.async.title, limit: 'at a time' },
  ] as const;

  let count = $state(0);
  const { frames } = $derived(activity);
  let controls: HTMLElement;

  /** The last press removes its button, so the focus goes to the one that takes its place. */
  async function forward(): Promise<void> {
    count++;
    await tick();
    controls.querySelector<HTMLElement>('.primary')?.focus();
  }
</script>

<p class="intro"><ChapterText text={intro} /></p>
<div class="sides columns" aria-live="polite">
  {#each SIDES as { model, name, limit } (model)}
    {@const { rules, jobs, position } = playedAs(model, activity, count)}
    <section class="card" aria-label={name}>
      <header class="row wrap">
        <h2>{name}</h2>
        {#if position.ending?.winner === 'player'}<span class="badge good">Promise kept</span>
        {:else if position.ending}<span class="badge bad">Stuck</span>{/if}
        <span class="muted">{activity.t} {limit}</span>
      </header>
      <Timeline code={rules.code} {jobs} now={count} minSteps={frames.length} />
      <p><ChapterText text={frames[count - 1]?.[model] ?? 'All servers are free.'} /></p>
    </section>
  {/each}
</div>
<div class="controls wrap" bind:this={controls}>
  <button class="button" aria-disabled={count === 0} onclick={() => count > 0 && count--}>
    Back
  </button>
  {#if count < frames.length}
    <button class="button primary" onclick={forward}>
      <span><ChapterText text={frames[count].action} /></span>
    </button>
  {:else}{@render next()}{/if}
</div>

<style>
  .intro {
    margin-bottom: var(--space-2);
  }

  .sides {
    --column: 19rem;
    gap: var(--space-2) var(--space-5);
  }

  .card {
    --paper: var(--surface);
    padding-block: var(--space-3);
    font-size: clamp(1.125rem, 2vw, 1.625rem);
  }

  header {
    min-height: 1.5rem;
    margin-bottom: var(--space-1);
  }

  h2 {
    font-size: 0.9em;
  }

  header .muted {
    margin-left: auto;
    font-size: var(--text-sm);
  }

  .card p {
    min-height: 2.6em;
    margin-top: var(--space-2);
    font-size: var(--text-md);
    line-height: 1.3;
  }

  .controls {
    max-width: 24rem;
    margin: var(--space-3) auto 0;
  }

  .controls :global(.primary) {
    flex: 1;
  }
</style>
