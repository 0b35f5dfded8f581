import { sameMove, sideOf, type Move } from '../../../shared/game/move.ts';
import type { Advice, MoveValue } from '../../../shared/game/value.ts';
import { movePhrase } from '../../../shared/text/moves.ts';
import { bestPlayText } from '../../../shared/text/verdicts.ts';
import type { Hint } from '../board/view.ts';
import type { GameHistory } from './history.ts';

const UNKNOWN: Hint = { tone: 'unknown', text: 'Unknown' };

/** A move's value for the side that makes it. The adversary's distance counts the move itself. */
export function hintOf({ move, winner, distance }: MoveValue): Hint {
  if (!winner) return UNKNOWN;
  const side = sideOf(move);
  const moves = distance === null ? '' : ` in ${distance + (side === 'adversary' ? 1 : 0)}`;
  return winner === side
    ? { tone: 'good', text: `Wins${moves}` }
    : { tone: 'bad', text: `Loses${moves}` };
}

export function hintFor(advice: Advice | null, move: Move): Hint | undefined {
  if (!advice) return undefined;
  const value = advice.moves.find((each) => sameMove(each.move, move));
  return value ? hintOf(value) : UNKNOWN;
}

/** Sorts moves: wins from the quickest, then unknown moves, then losses from the slowest. */
export function bestFirst(moves: readonly MoveValue[]): MoveValue[] {
  const worth = ({ move, winner, distance }: MoveValue): number =>
    winner ? (winner === sideOf(move) ? 1 : -1) / (1 + (distance ?? 1e6)) : 0;
  return [...moves].sort((a, b) => worth(b) - worth(a));
}

/** The hint in one sentence: a winning move if there is one, or else who wins. */
export function hintText({ rules, position }: GameHistory, advice: Advice): string {
  const best = bestFirst(advice.moves).at(0);
  if (!best || best.winner !== sideOf(best.move)) return `Hint: ${bestPlayText(advice)}`;
  return `Hint: ${movePhrase(rules.code, position, best.move)}.`;
}
