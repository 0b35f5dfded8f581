import { Meter, type Limits } from '../base/meter.ts';
import { seeded } from '../base/random.ts';
import { unwrap } from '../base/result.ts';
import { botMove } from '../bots/built-in.ts';
import { opponent, type Move, type Side } from '../game/move.ts';
import { turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import type { Value } from '../game/value.ts';
import { evaluate } from '../solver/advice.ts';
import { bestLine } from '../solver/review.ts';
import type { Solver } from '../solver/solver.ts';

export interface Goal {
  /** Who is to keep the win. */
  readonly side: Side;
  /** The adversary must have won when it has made this many moves in all. */
  readonly deadline?: number;
}

export interface MarkedAnswer {
  /** A `slow` move still wins, but not by the deadline. */
  readonly mark: 'right' | 'slow' | 'wrong' | 'unknown';
  readonly value: Value;
  /** After a slow or wrong move, the line that shows it. Otherwise the opponent's reply. */
  readonly line: readonly Move[];
}

function markOf({ side, deadline }: Goal, position: Position, value: Value): MarkedAnswer['mark'] {
  if (!value.winner) return 'unknown';
  if (value.winner !== side) return 'wrong';
  if (deadline === undefined) return 'right';
  if (value.distance === null) return 'unknown';
  return position.spent + value.distance <= deadline ? 'right' : 'slow';
}

/** Marks a move by the value of the position after it, so every right answer is accepted. */
export function markAnswer(
  solver: Solver,
  rules: Rules,
  after: Position,
  goal: Goal,
  limits: Limits = {},
): MarkedAnswer {
  const meter = new Meter(limits);
  const value = evaluate(solver, rules, after, meter);
  const mark = markOf(goal, after, value);
  if (mark === 'wrong' || mark === 'slow')
    return { mark, value, line: bestLine(solver, rules, after, meter) };
  const line: Move[] = [];
  const random = seeded('reply', after.spent);
  for (let position = after; turnOf(rules, position) === opponent(goal.side);) {
    const move = botMove('perfect', { rules, position, random, solver, limits });
    line.push(move);
    position = unwrap(play(rules, position, move));
  }
  return { mark, value, line };
}
