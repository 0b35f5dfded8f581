import { attempt, Budget, type Limits } from '../budget.ts';
import { decide } from './decide.ts';
import { LEVELS, needsMenu, RUNGS, type Bounds, type Level, type Rung } from './ladder.ts';
import { distanceOf } from './outlook.ts';
import type { Solver } from './solver.ts';

export { LEVELS, type Bounds, type Level, type Rung };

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

const FIRST_SHARE = 4_000_000;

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
