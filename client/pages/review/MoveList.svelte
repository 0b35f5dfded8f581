<!-- @component The moves of a game, each with the value that it leaves. -->
<script lang="ts">
  import { range } from '../../../shared/base/arrays.ts';
  import type { Replayed } from '../../../shared/game/read-record.ts';
  import type { Review } from '../../../shared/solver/review.ts';
  import { valueText } from '../../../shared/text/verdicts.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { betterText } from './wording.ts';

  interface Props {
    game: Replayed;
    review: Review;
    sentences: readonly string[];
    at: number;
    ongo: (index: number) => void;
  }
  const { game, review, sentences, at, ongo }: Props = $props();

  /** The list follows the board, so a long game costs no more than a short one. */
  const SHOWN = 7;
  const first = $derived(Math.max(0, Math.min(at - 4, sentences.length - SHOWN)));
  const seqs = $derived(range(Math.min(SHOWN, sentences.length)).map((row) => first + row));
</script>

<h3>Who wins after each move</h3>
<ol>
  {#each seqs as seq (seq)}
    {@const blunder = review.judgements[seq] === 'blunder'}
    <li>
      <button aria-current={seq + 1 === at && 'step'} onclick={() => ongo(seq + 1)}>
        <span class="muted">{seq + 1}</span>
        <span>
          <Prose text={sentences[seq]} />
          <b class:blunder>{blunder ? 'Mistake. ' : ''}{valueText(review.values[seq + 1])}</b>
          {#if blunder}<Prose text={betterText(game, review, seq)} />{/if}
        </span>
      </button>
    </li>
  {/each}
</ol>
{#if sentences.length > SHOWN}
  <p class="muted">Moves {first + 1} to {first + SHOWN} of {sentences.length}.</p>
{/if}

<style>
  h3 {
    margin: 0 0 var(--space-1);
    font-size: 1.1em;
  }
  ol,
  p {
    margin: 0 0 var(--space-4);
    padding: 0;
    font-size: 0.8125em;
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: minmax(1.2em, auto) minmax(0, 1fr);
    gap: var(--space-2);
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: start;
    cursor: pointer;
  }
  button:is(:hover, [aria-current='step']) {
    background: var(--accent-soft);
  }
  b {
    display: block;
    font-weight: 600;
  }
  .blunder {
    color: var(--bad);
  }
</style>
