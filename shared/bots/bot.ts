import type { Limits } from '../budget.ts';
import { legalMoves } from '../game/legal.ts';
import type { Move } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import type { Rules } from '../game/rules.ts';
import type { Random } from '../random.ts';
import type { Solver } from '../solver/solver.ts';

/** What a bot is given when it is to move. */
export interface Turn {
  readonly rules: Rules;
  readonly position: Position;
  readonly random: Random;
  /** The solver for the rules' code and legal sets. */
  readonly solver: Solver;
  readonly limits: Limits;
}

export type Bot = (turn: Turn) => Move;

/** The legal moves. Only a player who can find no service for a batch has none, and resigns. */
export function choices({ rules, position }: Turn): readonly Move[] {
  const { moves } = legalMoves(rules, position);
  return moves.length > 0 ? moves : [{ type: 'resign', side: 'player' }];
}

/** All the items that score highest, in their order. */
export function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return items.filter((_, index) => scores[index] === top);
}
