<!-- @component A game with each move judged. Any position can be retried or explored. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { sideOf, type Move, type Side } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import { settingsOf } from '../../../shared/game/rules.ts';
  import type { Blunder } from '../../../shared/solver/review.ts';
  import { rulesText } from '../../../shared/text/levels.ts';
  import { valueText } from '../../../shared/text/verdicts.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import type { OpenedGame } from '../../lib/browser/review-link.ts';
  import { historyOf } from '../../lib/game/history.ts';
  import Challenge from '../../lib/replay/Challenge.svelte';
  import Line from '../../lib/replay/Line.svelte';
  import Remark from '../../lib/replay/Remark.svelte';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import BoardHeading from '../../lib/ui/BoardHeading.svelte';
  import Branch from './Branch.svelte';
  import MoveList from './MoveList.svelte';
  import Share from './Share.svelte';
  import ValueChart from './ValueChart.svelte';
  import { betterText, summary } from './wording.ts';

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
  /** Each side's last mistake. The one that decided the game comes first. */
  const mistakes = $derived(
    Object.values(review?.thrown ?? {})
      .filter((blunder) => blunder !== null)
      .sort((a, b) => b.seq - a.seq),
  );

  let index = $derived(game.at);
  let detour = $state.raw<Detour | null>(null);
  let frame: HTMLElement;

  const upTo = (from: number, ...more: Move[]): Detour => ({
    start: [...moves.slice(0, from), ...more],
    from: from + more.length,
  });
  const punished = ({ seq, line }: Blunder): Move[] => [...moves.slice(0, seq + 1), ...line];
  const blundered = $derived(review?.judgements[index - 1] === 'blunder');
  const mistake = $derived(mistakes.find(({ seq }) => seq === index - 1));
  const better = $derived(review?.better[index - 1]);
  /** A retry starts before the last move if that was a blunder, or else at a won position. */
  const retry = $derived.by((): Detour | null => {
    if (blundered) return { ...upTo(index - 1), side: sideOf(moves[index - 1]) };
    const side = turnOf(rules, positions[index]);
    return side && side === review?.values[index].winner ? { ...upTo(index), side } : null;
  });

  const go = (wanted: number): void => void (index = Math.min(wanted, moves.length));

  /** The button that was pressed may be gone, and on a phone the board may be out of sight. */
  async function showBoard(): Promise<void> {
    await tick();
    frame.querySelector('h2')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  function take(next: Detour | null): void {
    detour = next;
    void showBoard();
  }

  function jump({ seq }: Blunder): void {
    index = seq + 1;
    void showBoard();
  }
</script>

<BoardHeading>
  {detour ? (detour.side ? 'Trying again' : 'Exploring') : `Review: ${rulesText(rules)}`}
  {#snippet end()}
    {#if detour}
      <button class="back" onclick={() => take(null)}>Back to the game</button>
    {:else}<a href="review">My games</a>{/if}
  {/snippet}
</BoardHeading>

<div bind:this={frame}>
  {#if detour?.side}
    {@const side = detour.side}
    <Challenge {rules} start={detour.start} goal={{ side }}>
      {#snippet instructions()}The {side} can win from here. Find a move that keeps the win.{/snippet}
      {#snippet solved()}
        <button class="button primary" onclick={() => take(null)}>Go on with the review</button>
      {/snippet}
    </Challenge>
  {:else if detour}
    <Branch {rules} start={detour.start} from={detour.from} />
  {:else}
    <Replay {rules} {moves} bind:index wholePage>
      {#snippet children(words)}
        <Remark bad={blundered}>
          {#if !review}{answer.problem?.message ?? 'The solver is going through the game…'}
          {:else if index === 0}{summary(review, winner)}
          {:else if blundered}
            <b>Move {index} threw the win away.</b>
            <Prose text={betterText(game, review, index - 1)} />
          {:else}<Prose text={words} /> <b>{valueText(review.values[index])}.</b>{/if}
          {#snippet action()}
            {#if blundered}
              <button class="button primary" onclick={() => take(retry)}>Try again</button>
            {:else if mistakes.length > 0}
              <button class="button primary" onclick={() => jump(mistakes[0])}>
                Go to the mistake
              </button>
            {/if}
          {/snippet}
        </Remark>
      {/snippet}
      {#snippet aside()}
        <div class="stack">
          <div class="actions wrap">
            {#if better}
              <button class="button" onclick={() => take(upTo(index - 1, better))}>
                Show the better move
              </button>
            {:else if retry && !blundered}
              <button class="button" onclick={() => take(retry)}>Play on from here</button>
            {/if}
            <button class="button" onclick={() => take(upTo(index))}>Explore</button>
            {#each mistakes.slice(1) as other (other.seq)}
              <button class="button" onclick={() => jump(other)}>
                Go to the {sideOf(moves[other.seq])}’s mistake, move {other.seq + 1}
              </button>
            {/each}
          </div>
          {#if mistake?.line.length}
            {@const start = punished(mistake)}
            <div class="notice bad">
              <b>Best play punishes move {index}:</b>
              <Line {rules} moves={start} from={index} />
              <button class="button quiet" onclick={() => take({ start, from: index })}>
                Step through this line
              </button>
            </div>
          {/if}
          {#if review}
            <ValueChart {review} at={index} ongo={go} />
            <div><MoveList {game} {review} {sentences} at={index} ongo={go} /></div>
          {/if}
          <Share {rules} {moves} at={index} />
        </div>
      {/snippet}
    </Replay>
  {/if}
</div>

<style>
  .actions .button {
    flex: auto;
    padding-inline: var(--space-2);
  }
  .back {
    min-height: 2.25rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
