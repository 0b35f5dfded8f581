import { counted } from '../../../shared/base/words.ts';
import { opponent, sideOf, type Move, type Side } from '../../../shared/game/move.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { MarkedAnswer } from '../../../shared/puzzles/answer.ts';
import type { Judgement, Review } from '../../../shared/solver/review.ts';

interface Badge {
  readonly tone: 'good' | 'bad' | 'warn' | null;
  readonly text: string;
}

/** What a move did for the side that made it, given the value after it. */
export function moveBadge(move: Move, judgement: Judgement, { winner }: Value): Badge {
  if (judgement === 'blunder') return { tone: 'bad', text: 'Throws the win away' };
  if (judgement === 'unjudged') return { tone: 'warn', text: 'Not judged' };
  return winner === sideOf(move)
    ? { tone: 'good', text: 'Keeps the win' }
    : { tone: null, text: `The ${sideOf(move)} had no win to lose` };
}

/** Sums up a reviewed game in a few sentences. */
export function summary({ values, judgements, thrown }: Review, winner: Side | null): string {
  const favourite = values[0].winner;
  const unjudged = judgements.filter((judgement) => judgement === 'unjudged').length;
  const end = winner ? `The ${winner} won.` : 'The game is not over.';
  const start = favourite
    ? `With best play, the ${favourite} wins from the start.`
    : 'Who wins from the start is unknown.';
  if (unjudged) return `${end} ${start} The solver could not judge ${counted(unjudged, 'move')}.`;
  if (thrown.player || thrown.adversary || !favourite) return `${end} ${start}`;
  return `${end} ${start} No move threw the game away: the ${opponent(favourite)} never had a win to lose.`;
}

/** The feedback on an answer for `side`, with `left` moves still allowed. */
export function markText({ mark, value }: MarkedAnswer, side: Side, left: number): string {
  if (mark === 'right') return 'That keeps the win.';
  if (mark === 'unknown') return 'The solver cannot tell in time whether that keeps the win.';
  const moves = value.distance ? counted(value.distance, 'more move') : '';
  if (mark === 'slow') return `Too slow: that needs ${moves}, and you have ${left} left.`;
  return `That loses: the ${opponent(side)} now wins${moves && ` in ${moves}`}.`;
}
