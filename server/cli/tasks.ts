import type { Limits } from '../../shared/budget.ts';
import type { Setting } from '../../shared/codes/free-sets.ts';
import { fullAnalysis, type Analysis, type Question } from '../../shared/solver/analysis.ts';
import { Solver } from '../../shared/solver/solver.ts';
import { checkAndExport, solveAndCertify } from './certificates.ts';
import { listSets } from './listing.ts';

export interface Work {
  readonly setting: Setting;
  readonly limits: Limits;
}

/** What commands run in a worker. A task reports as it goes, since it may be stopped at any time. */
export const TASKS = {
  sets: listSets,

  solve: solveAndCertify,
  verify: checkAndExport,

  analyze(
    { setting, limits }: Work,
    question: Question,
    report: (analysis: Analysis) => void,
  ): void {
    fullAnalysis(new Solver(setting), question, limits, () => performance.now(), report);
  },
};

export type TaskName = keyof typeof TASKS;
export type InputOf<T extends TaskName> = Parameters<(typeof TASKS)[T]>[1];
export type ReportOf<T extends TaskName> = Parameters<Parameters<(typeof TASKS)[T]>[2]>[0];
