import { attempt, Budget, type Limits } from '../budget.ts';
import { LEVELS, type Bounds, type Level } from './ladder.ts';
import { distanceOf, isSafe } from './outlook.ts';
import type { Solver } from './solver.ts';

export { LEVELS, type Bounds, type Level };

export type LevelBounds = Partial<Record<Level, Bounds>>;

export interface Answer {
  /** Null when the budget ran out first. */
  readonly holds: boolean | null;
  /** For a no at `online` or `async`, unless the budget ran out before it was found. */
  readonly distance: number | null;
}

function search(solver: Solver, level: Level, t: number, budget: Budget): boolean {
  switch (level) {
    case 'pir':
    case 'batch':
      return solver.searches(budget).batch.counterexample(level, t, budget) === null;
    case 'online':
    case 'async':
      return isSafe(solver, { model: level, t, active: [] }, budget);
  }
}

/** Whether the code has the level for t; null if the budget runs out. */
export async function decide(
  solver: Solver,
  level: Level,
  t: number,
  budget: Budget,
): Promise<boolean | null> {
  const holds = solver.ladder.holds(level, t) ?? attempt(() => search(solver, level, t, budget));
  if (holds === undefined) return null;
  solver.ladder.learn(level, t, holds);
  return holds;
}

export async function solve(
  solver: Solver,
  level: Level,
  t: number,
  limits: Limits = {},
): Promise<Answer> {
  const budget = new Budget(limits);
  const holds = await decide(solver, level, t, budget);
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
export async function analyze(
  solver: Solver,
  levels: readonly Level[] = LEVELS,
  limits: Limits = {},
  onProgress?: (bounds: LevelBounds) => void,
): Promise<LevelBounds> {
  const { ladder } = solver;
  const budget = new Budget(limits);
  const wanted = LEVELS.filter((level) => levels.includes(level));
  const report = (): LevelBounds =>
    Object.fromEntries(wanted.map((level) => [level, ladder.bounds(level)]));
  const isOpen = (level: Level): boolean => ladder.bounds(level).min < ladder.bounds(level).max;

  /** Moves one bound of a level until it meets the other. Gives what stopped it, if anything did. */
  async function narrow(
    level: Level,
    bound: keyof Bounds,
    share: number,
  ): Promise<Budget['exhausted']> {
    const part = budget.part(share);
    while (isOpen(level)) {
      const t = ladder.bounds(level)[bound] + (bound === 'min' ? 1 : 0);
      if ((await decide(solver, level, t, part)) === null) return part.exhausted ?? 'time';
      onProgress?.(report());
    }
    return null;
  }

  onProgress?.(report());
  let open = wanted.filter(isOpen);
  if (open.length > 0 && !attempt(() => solver.searches(budget))) return report();
  for (let share = FIRST_SHARE; open.length > 0 && !budget.exhausted; share *= 2) {
    for (const level of open) {
      const stops = [await narrow(level, 'min', share), await narrow(level, 'max', share / 2)];
      if (!stops.includes('time')) open = open.filter((other) => other !== level);
      if (budget.exhausted) break;
    }
  }
  return report();
}
