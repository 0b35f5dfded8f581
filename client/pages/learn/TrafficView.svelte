<!-- @component Copies and sums under one live stream of requests, whose popular file the reader picks. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { unitVector } from '../../../shared/algebra/span.ts';
  import { counted } from '../../../shared/base/words.ts';
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import Picture from '../../lib/board/Picture.svelte';
  import { pictureName } from '../../lib/board/pictures.ts';
  import Sum from '../../lib/board/Sum.svelte';
  import ChapterText from './ChapterText.svelte';
  import {
    BEST_COPIED,
    CopiesAndSums,
    sumsAreAhead,
    SYMBOLS,
    type ServersView,
    type ShownRequest,
  } from './copies-and-sums.ts';

  const { intro, next }: { intro: string; next: Snippet } = $props();

  const TICK_MS = 50;
  const JUMP = 100;
  /** The job colours of the heart, the house and the fish. */
  const COLOURS = ['var(--job-5)', 'var(--job-1)', 'var(--job-4)'];

  const traffic = new CopiesAndSums();
  let view = $state.raw(traffic.snapshot());
  let running = $state(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  let reached = $state(false);
  /** The counts for screen readers, which are told only when asked and when the difference shows. */
  let spoken = $state('');
  let root: HTMLElement;

  function tellCounts(): void {
    const { arrivals, copies, sums } = view;
    spoken = `Of ${counted(arrivals, 'request')}, copies turned away ${copies.blocked}, and sums ${sums.blocked}.`;
  }

  function update(change: () => void): void {
    change();
    view = traffic.snapshot();
    if (reached || !sumsAreAhead(view)) return;
    reached = true;
    tellCounts();
  }

  function jump(): void {
    update(() => traffic.send(JUMP));
    tellCounts();
  }

  function pauseOrPlay(): void {
    running = !running;
    if (!running) tellCounts();
  }

  $effect(() => {
    if (!running) return;
    const timer = setInterval(() => {
      const inSight = !document.hidden && root.offsetParent !== null;
      if (inSight) update(() => traffic.runFor(TICK_MS / 1000));
    }, TICK_MS);
    return () => clearInterval(timer);
  });

  const note = $derived.by(() => {
    const { popular } = view;
    if (popular === null)
      return 'With equal demand, the two do about as well. Now tap a file to make it popular.';
    const name = pictureName(popular);
    if (popular === BEST_COPIED)
      return `Copies bet on the ${name}, with three of it. What if another file gets popular?`;
    const then = running ? 'Watch who is turned away.' : `Press Play, or send ${JUMP} at once.`;
    return `Nine in ten now want the ${name}. ${reached ? 'With sums, fewer are turned away.' : then}`;
  });
</script>

{#snippet picture(symbol: number)}
  <Picture combination={unitVector(SYMBOLS.length, symbol - 1)} />
{/snippet}

{#snippet queue(requests: readonly ShownRequest[])}
  <span class="queue" aria-hidden="true">
    {#each [...requests].reverse() as { time, symbol } (time)}
      <span style:color={COLOURS[symbol - 1]}>{@render picture(symbol)}</span>
    {/each}
  </span>
{/snippet}

{#snippet servers(title: string, { code, active, blocked, turnedAway }: ServersView)}
  <section class="card" aria-label={title}>
    <header class="row wrap spread">
      <h2>{title}</h2>
      <span class="small"><b class="count" class:some={blocked > 0}>{blocked}</b> turned away</span>
    </header>
    <div
      class="servers"
      role="img"
      aria-label="Servers that hold {code.columns
        .map((_, at) => columnLabel(code, at + 1))
        .join(', ')}"
    >
      {#each code.columns as combination, index (index)}
        {@const job = active.find(({ columns }) => columns.includes(index + 1))}
        <span class="server" class:busy={job} style:--job={job && COLOURS[job.symbol - 1]}>
          <Picture {combination} />
          <Sum text={columnLabel(code, index + 1)} />
        </span>
      {/each}
    </div>
    <div class="away" class:some={blocked > 0}>{@render queue(turnedAway)}</div>
  </section>
{/snippet}

<div class="traffic stack gap-2" bind:this={root}>
  <p class="words"><ChapterText text={intro} /></p>
  <div class="row">
    <span class="arrivals small muted">{counted(view.arrivals, 'request')}</span>
    {@render queue(view.requests)}
  </div>
  <div class="sides columns">
    {@render servers('Copies', view.copies)}
    {@render servers('Sums', view.sums)}
  </div>
  <div class="controls stack gap-2">
    <p class="words" role="status"><b>{note}</b></p>
    <div class="segmented" role="radiogroup" aria-label="The popular file">
      {#each [null, ...SYMBOLS] as symbol (symbol)}
        <label>
          <input
            type="radio"
            name="popular"
            checked={symbol === null}
            onchange={() => update(() => traffic.makePopular(symbol))}
          /><span class="file">
            {#if symbol === null}equal
            {:else}<i style:color={COLOURS[symbol - 1]}>{@render picture(symbol)}</i>{pictureName(
                symbol,
              )}{/if}
          </span>
        </label>
      {/each}
    </div>
    <div class="buttons columns">
      <button class="button" onclick={pauseOrPlay}>{running ? 'Pause' : 'Play'}</button>
      <button class="button" onclick={jump}>Send {JUMP}</button>
      {#if reached}{@render next()}{:else}<span></span>{/if}
    </div>
  </div>
  <p class="visually-hidden" role="status">{spoken}</p>
</div>

<style>
  .traffic {
    --picture: 1.5rem;
  }

  .words {
    min-height: 2.6em;
    font-size: var(--text-sm);
    line-height: 1.3;
  }

  .words b {
    font-weight: 600;
  }

  .arrivals {
    flex: none;
    min-width: 6em;
    font-variant-numeric: tabular-nums;
  }

  /* The newest request comes in at the start, and pushes the oldest out of sight. */
  .queue {
    display: flex;
    flex: 1;
    height: var(--picture);
    overflow: hidden;
    mask-image: linear-gradient(90deg, #000 75%, transparent);
  }

  .queue span {
    flex: none;
    padding-right: 0.375rem;
  }

  .queue span:first-child {
    animation: arrive 160ms ease-out;
  }

  @keyframes arrive {
    from {
      margin-left: calc(-0.375rem - var(--picture));
    }
  }

  .sides {
    --column: 20rem;
    gap: var(--space-2) var(--space-5);
  }

  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    padding: var(--space-2);
  }

  header {
    padding-inline: var(--space-1);
    line-height: 1.2;
  }

  h2,
  .count {
    font-size: var(--text-lg);
    font-variant-numeric: tabular-nums;
  }

  .count.some {
    color: var(--bad);
  }

  .servers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(2.5rem, 1fr));
    gap: 3px;
  }

  .server {
    display: grid;
    justify-items: center;
    gap: 2px;
    padding-top: 0.5em;
    border: 1px solid var(--job, var(--edge));
    border-radius: 0.375rem;
    background: var(--job, var(--surface));
    font-size: var(--text-xs);
    white-space: nowrap;
  }

  .server :global(wbr) {
    display: none;
  }

  .busy {
    color: var(--on-job);
  }

  .away {
    padding: 3px 0.375rem;
    border-radius: 0.375rem;
    background: var(--sunken);
  }

  .away.some {
    background: var(--bad-soft);
  }

  .controls {
    width: min(100%, 30rem);
    margin-inline: auto;
  }

  .file {
    grid-auto-flow: column;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--target);
    padding-inline: var(--space-1);
    font-size: var(--text-sm);
  }

  .buttons {
    --column: 6rem;
    gap: var(--space-2);
  }

  .buttons :global(.button) {
    padding-inline: var(--space-1);
  }

  @media (min-width: 64rem) {
    .traffic {
      gap: var(--space-4);
    }

    .words {
      font-size: var(--text-md);
    }

    .traffic > .words {
      min-height: 0;
    }

    .card {
      --picture: 3rem;
      gap: var(--space-3);
      padding: var(--space-4);
    }

    .server {
      font-size: var(--text-md);
    }

    .away {
      --picture: 1.5rem;
    }
  }

  @media (forced-colors: active) {
    .busy {
      outline: 3px solid Highlight;
    }
  }
</style>
