import { Budget } from '../../budget.ts';
import type { Side } from '../../game/move.ts';
import { START, type Position } from '../../game/position.ts';
import type { Rules } from '../../game/rules.ts';
import { evaluate, type Memo } from '../../solver/advice.ts';
import type { Solver } from '../../solver/solver.ts';

/** Who wins a position under best play; null if unknown. */
export type Judge = (position: Position) => Side | null;

const FIRST_LOOK = { steps: 100_000_000 };
const LATER_LOOK = { steps: 5_000_000 };

/** A game whose start cannot be solved is not judged at all, or every move would pay for the try. */
export function judgeOf(rules: Rules, solver: Solver): Judge {
  const start = evaluate(solver, rules, START, new Budget(FIRST_LOOK)).winner;
  const memo: Memo = new Map();
  return (position) => {
    if (position.ending) return position.ending.winner;
    if (position === START || !start) return start;
    return evaluate(solver, rules, position, new Budget(LATER_LOOK), memo).winner;
  };
}
