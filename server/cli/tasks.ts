import type { Limits } from '../../shared/budget.ts';
import type { Setting } from '../../shared/codes/free-sets.ts';
import {
  analyze,
  solve,
  type Answer,
  type Level,
  type LevelBounds,
} from '../../shared/solver/levels.ts';
import { Solver } from '../../shared/solver/solver.ts';
import { listSets } from './listing.ts';

export interface Work {
  readonly setting: Setting;
  readonly limits: Limits;
}

/** What commands run in a worker. A task reports as it goes, since it may be stopped at any time. */
export const TASKS = {
  sets: listSets,

  solve(
    { setting, limits }: Work,
    { level, t }: { level: Level; t: number },
    report: (answer: Answer) => void,
  ): void {
    report(solve(new Solver(setting), level, t, limits));
  },

  analyze(
    { setting, limits }: Work,
    levels: readonly Level[],
    report: (bounds: LevelBounds) => void,
  ): void {
    report(analyze(new Solver(setting), levels, limits, report));
  },
};

export type TaskName = keyof typeof TASKS;
export type InputOf<T extends TaskName> = Parameters<(typeof TASKS)[T]>[1];
export type ReportOf<T extends TaskName> = Parameters<Parameters<(typeof TASKS)[T]>[2]>[0];
