import { attempt, Budget, type Limits } from '../base/budget.ts';
import { LEVELS, needsMenu, RUNGS, type Bounds, type Rung } from '../game/levels.ts';
import { distanceOf, isSafe } from './outlook.ts';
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

export type LevelBounds = Partial<Record<Rung, Bounds>>;

export interface Answer {
  /** Null when the budget ran out first. */
  readonly holds: boolean | null;
  /** For a no at `online` or `async`, unless the budget ran out before it was found. */
  readonly distance: number | null;
}

export function solve(solver: Solver, level: Rung, t: number, limits: Limits = {}): Answer {
  const budget = new Budget(limits);
  const holds = decide(solver, level, t, budget);
  if (holds !== false || (level !== 'online' && level !== 'async'))
    return { holds, distance: null };
  const distance = attempt(() => distanceOf(solver, { model: level, t, active: [] }, budget));
  return { holds, distance: distance ?? null };
}

/**
 * Bounds on the largest t of each level. The levels take turns, with shares of work that double, so
 * that one which is out of reach does not starve the others.
 */
export function analyze(
  solver: Solver,
  levels: readonly Rung[] = LEVELS,
  limits: Limits = {},
  onProgress?: (bounds: LevelBounds) => void,
): LevelBounds {
  const { ladder } = solver;
  const budget = new Budget(limits);
  const wanted = RUNGS.filter((level) => levels.includes(level));
  const report = (): LevelBounds =>
    Object.fromEntries(wanted.map((level) => [level, ladder.bounds(level)]));
  const isOpen = (level: Rung): boolean => ladder.bounds(level).min < ladder.bounds(level).max;

  /** Moves one bound of a level until it meets the other. Gives what stopped it, if anything did. */
  function narrow(level: Rung, bound: keyof Bounds, share: number): Budget['exhausted'] {
    // Listing the sets cannot be taken up again, so it is not held to a share.
    const lists = (): unknown =>
      needsMenu(level) ? solver.menus(budget) : solver.searches(budget);
    if (isOpen(level) && !attempt(lists)) return budget.exhausted;
    const part = budget.part(share);
    while (isOpen(level)) {
      const t = ladder.bounds(level)[bound] + (bound === 'min' ? 1 : 0);
      if (decide(solver, level, t, part) === null) return part.exhausted ?? 'time';
      onProgress?.(report());
    }
    return null;
  }

  onProgress?.(report());
  let open = wanted.filter(isOpen);
  for (let share = FIRST_SHARE; open.length > 0 && !budget.exhausted; share *= 2) {
    for (const level of open) {
      const stops = [narrow(level, 'min', share), narrow(level, 'max', share / 2)];
      if (!stops.includes('time')) open = open.filter((other) => other !== level);
      if (budget.exhausted) break;
    }
  }
  return report();
}
