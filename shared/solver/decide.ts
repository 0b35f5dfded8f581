import { attempt, type Budget } from '../budget.ts';
import { needsMenu, type Rung } from './ladder.ts';
import { isSafe } from './outlook.ts';
import type { Solver } from './solver.ts';

function search(solver: Solver, level: Rung, t: number, budget: Budget): boolean {
  const below = { m: t - 1, L: 1 };
  switch (level) {
    case 'pir':
    case 'batch':
      return solver.searches(budget).batch.counterexample(level, t, budget) === null;
    case 'online':
    case 'async':
      return isSafe(solver, { model: level, t, active: [] }, budget);
    case 'strong':
      return 'menu' in solver.menus(budget).menu(t, budget);
    case 'ml':
      return 'structure' in solver.menus(budget).structure(below, budget);
    case 'distinct':
      return 'structure' in solver.menus(budget).distinct(below, budget);
  }
}

const FIRST_SHARE = 4_000_000;

/** Above `async`, a no is far quicker where `async` has one too, so the two searches take turns. */
function searchBesideAsync(solver: Solver, level: Rung, t: number, budget: Budget): boolean {
  solver.searches(budget);
  for (let share = FIRST_SHARE; ; share *= 2) {
    const part = budget.part(share);
    const weaker = decide(solver, 'async', t, part);
    if (weaker === false) return false;
    budget.check();
    if (weaker || part.exhausted === 'memory') return search(solver, level, t, budget);
    const holds = attempt(() => search(solver, level, t, budget.part(share)));
    if (holds !== undefined) return holds;
  }
}

/** Whether the code has the level for t; null if the budget runs out. */
export function decide(solver: Solver, level: Rung, t: number, budget: Budget): boolean | null {
  const method = needsMenu(level) ? searchBesideAsync : search;
  const holds = solver.ladder.holds(level, t) ?? attempt(() => method(solver, level, t, budget));
  if (holds === undefined) return null;
  solver.ladder.learn(level, t, holds);
  return holds;
}
