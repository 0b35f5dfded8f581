import { counted } from '../../../shared/base/words.ts';
import { opponent, type Side } from '../../../shared/game/move.ts';
import type { MarkedAnswer } from '../../../shared/puzzles/answer.ts';

/** The feedback on an answer for `side`, with `left` moves still allowed. */
export function markText({ mark, value }: MarkedAnswer, side: Side, left: number): string {
  if (mark === 'right') return 'That keeps the win.';
  if (mark === 'unknown') return 'The solver cannot tell in time whether that keeps the win.';
  const moves = value.distance ? counted(value.distance, 'more move') : '';
  if (mark === 'slow') return `Too slow: that needs ${moves}, and you have ${left} left.`;
  return `That loses: the ${opponent(side)} now wins${moves && ` in ${moves}`}.`;
}
