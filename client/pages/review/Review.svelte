<!-- @component A game with each move judged. Any position can be retried or explored. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { sideOf, type Move, type Side } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import { settingsOf } from '../../../shared/game/rules.ts';
  import type { Blunder } from '../../../shared/solver/review.ts';
  import { valueText } from '../../../shared/text/verdicts.ts';
  import { historyOf } from '../../lib/game/history.ts';
  import Challenge from '../../lib/replay/Challenge.svelte';
  import Line from '../../lib/replay/Line.svelte';
  import Replay from '../../lib/replay/Replay.svelte';
  import { moveBadge, summary } from '../../lib/replay/wording.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Branch from './Branch.svelte';
  import MoveList from './MoveList.svelte';
  import Share from './Share.svelte';
  import ValueChart from './ValueChart.svelte';
  import type { OpenedGame } from '../../lib/browser/review-link.ts';

  /** A departure from the game: a retry as `side`, or else play for both sides. */
  interface Detour {
    readonly start: readonly Move[];
    readonly from: number;
    readonly side?: Side;
  }

  const { game }: { game: OpenedGame } = $props();

  const { rules, positions } = $derived(game);
  const { moves, winner } = $derived(game.record);
  const { sentences } = $derived(historyOf(rules, moves));
  const answer = solution('reviewGame', () => ({
    settings: settingsOf(rules),
    moves,
    seconds: 15,
  }));
  const review = $derived(answer.value);
  const mistakes = $derived(
    Object.values(review?.thrown ?? {})
      .filter((blunder) => blunder !== null)
      .sort((a, b) => b.seq - a.seq),
  );

  let index = $derived(game.at);
  let detour = $state.raw<Detour | null>(null);
  let top: HTMLElement;
  let note = $state<HTMLElement>();

  const upTo = (from: number): Detour => ({ start: moves.slice(0, from), from });
  const punished = ({ seq, line }: Blunder): Move[] => [...moves.slice(0, seq + 1), ...line];
  const mistake = $derived(mistakes.find(({ seq }) => seq === index - 1));
  /** A retry starts before the last move if that was a blunder, or else at a won position. */
  const retry = $derived.by((): Detour | null => {
    if (review?.judgements[index - 1] === 'blunder')
      return { ...upTo(index - 1), side: sideOf(moves[index - 1]) };
    const side = turnOf(rules, positions[index]);
    return side && side === review?.values[index].winner ? { ...upTo(index), side } : null;
  });

  const go = (wanted: number): void => void (index = Math.min(wanted, moves.length));

  async function take(next: Detour | null): Promise<void> {
    detour = next;
    await tick();
    top.focus();
  }

  async function jump({ seq }: Blunder): Promise<void> {
    index = seq + 1;
    await tick();
    // On a small screen the board lies below the note, and must come into sight with it.
    note?.focus({ preventScroll: true });
    note?.scrollIntoView();
  }
</script>

<div class="top row wrap" tabindex="-1" bind:this={top}>
  {#if detour}
    <p>
      <b>{detour.side ? 'Trying again' : 'Exploring'}</b>
      from {detour.from ? `move ${detour.from}` : 'the start'}.
      {#if !detour.side}You move for both sides. The game itself stays as it was.{/if}
    </p>
    <button class="button" onclick={() => take(null)}>Back to the game</button>
  {:else}
    <p role="status">
      {#if review}{summary(review, winner)}
      {:else if answer.problem}{answer.problem.message}
      {:else}The solver is going through the game…{/if}
    </p>
    {#each mistakes as blunder, rank (blunder.seq)}
      <button class="button" class:primary={rank === 0} onclick={() => jump(blunder)}>
        Go to the {sideOf(moves[blunder.seq])}’s mistake, move {blunder.seq + 1}
      </button>
    {/each}
  {/if}
</div>

{#if detour?.side}
  {@const side = detour.side}
  <Challenge {rules} start={detour.start} goal={{ side }}>
    {#snippet instructions()}The {side} can win from here. Find a move that keeps the win.{/snippet}
    {#snippet solved()}<b>That keeps the win, and this time the game is yours.</b>{/snippet}
  </Challenge>
{:else if detour}
  <Branch {rules} start={detour.start} from={detour.from} />
{:else}
  <div class="chart">
    {#if review}<ValueChart {review} at={index} ongo={go} />{/if}
  </div>
  <Replay {rules} {moves} bind:index wholePage>
    <div
      class="note row wrap"
      class:notice={mistake}
      class:bad={mistake}
      tabindex="-1"
      bind:this={note}
    >
      {#if mistake}
        <div class="line">
          <b>
            Move {index} threw the game away{mistake.line.length ? '. Best play punishes it:' : '.'}
          </b>
          <Line {rules} moves={punished(mistake)} from={index} />
        </div>
      {:else}
        <p>
          {#if review && index > 0}
            {@const seq = index - 1}
            {@const badge = moveBadge(moves[seq], review.judgements[seq], review.values[index])}
            <span class={['badge', badge.tone]}>{badge.text}</span>
          {/if}
          {#if review}With best play: <b>{valueText(review.values[index])}</b>{/if}
        </p>
      {/if}
      <div class="actions row wrap">
        {#if retry}
          <button class="button" class:primary={mistake} onclick={() => take(retry)}>
            Try again from here
          </button>
        {/if}
        {#if mistake?.line.length}
          <button class="button" onclick={() => take({ start: punished(mistake), from: index })}>
            Step through this line
          </button>
        {:else}
          <button class="button" onclick={() => take(upTo(index))}>Explore</button>
        {/if}
      </div>
    </div>
    {#snippet aside()}
      {#if review}<MoveList {review} {sentences} at={index} ongo={go} />{/if}
      <Share {rules} {moves} at={index} />
    {/snippet}
  </Replay>
{/if}

<style>
  .top,
  .note {
    margin-bottom: var(--space-3);
    outline: none;
  }
  /* Room above for the move in words and, on a wide screen, for the buttons too. */
  .note {
    scroll-margin-top: clamp(4rem, 15vw, 7rem);
  }
  p,
  .line {
    flex: 1 1 20rem;
    margin: 0;
  }
  @media (max-width: 30rem) {
    .actions {
      flex: 1;
      flex-wrap: nowrap;
      align-items: stretch;
    }
    .actions > .button {
      flex: 1;
      padding: var(--space-1) var(--space-2);
      font-size: var(--text-sm);
    }
  }
  .chart {
    min-height: 5.75rem;
    margin-bottom: var(--space-3);
  }
</style>
