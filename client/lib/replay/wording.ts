import { counted } from '../../../shared/base/words.ts';
import { opponent, sideOf, type Side } from '../../../shared/game/move.ts';
import type { Advice } from '../../../shared/game/value.ts';
import type { MarkedAnswer } from '../../../shared/puzzles/answer.ts';
import { movePhrase, symbolsText } from '../../../shared/text/moves.ts';
import { bestFirst } from '../game/hints.ts';
import type { GameHistory } from '../game/history.ts';

/** The feedback on an answer for `side`, given the game after it and the moves still allowed. */
export function markText(
  { mark, value, line }: MarkedAnswer,
  { rules }: GameHistory,
  side: Side,
  left: number,
): string {
  if (mark === 'right') return 'That keeps the win.';
  if (mark === 'unknown') return 'The solver cannot tell in time whether that keeps the win.';
  const moves = value.distance ? counted(value.distance, 'more move') : '';
  if (mark === 'slow') return `Too slow: from here it takes ${moves}, and you have ${left} left.`;
  const last = line.at(-1);
  if (side === 'player' && moves && last?.type === 'request')
    return `That loses: within ${moves}, a request for ${symbolsText(rules.code, [last.symbol])} finds no free servers that add up to it.`;
  return `That loses: the ${opponent(side)} can now win${moves && ` in ${moves}`}.`;
}

/** Narrows the choice without naming the move. */
export function clueText({ rules, position }: GameHistory, { moves }: Advice): string {
  const ranked = bestFirst(moves);
  const best = ranked.at(0);
  if (!best || best.winner !== sideOf(best.move)) return 'The solver has no clue to give here.';
  if (best.move.type === 'serve') {
    const { columns } = best.move;
    if (columns.length === 1) return 'One server is enough.';
    return `A safe set has ${columns.length} servers, and server ${columns[0]} is one of them.`;
  }
  const rivals = ranked.filter(({ move }) => move.type === best.move.type);
  const worst = rivals[rivals.length - 1];
  const kind = best.move.type === 'finish' ? 'Finish a job now' : 'Send a request now';
  if (rivals.length < 3 || worst.distance === best.distance) return `${kind}.`;
  return `${kind}, but do not ${movePhrase(rules.code, position, worst.move).split(',')[0]}.`;
}
