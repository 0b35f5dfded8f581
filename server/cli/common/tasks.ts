import type { Limits } from '../../../shared/base/meter.ts';
import { certificateText } from '../../../shared/certificates/format.ts';
import { certify } from '../../../shared/certificates/writer/certify.ts';
import type { Instance } from '../../../shared/codes/free-sets.ts';
import {
  fullAnalysis,
  type Analysis,
  type AnalysisQuestion,
} from '../../../shared/solver/analysis.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { measureConstruction } from './build-task.ts';
import { checkAndExport, solveAndCertify } from './certificates.ts';
import { findExploit, measureReach } from './exploit-task.ts';
import { listSets } from './listing.ts';

export interface Work {
  readonly instance: Instance;
  readonly limits: Limits;
}

/** What commands run in a worker. A task reports as it goes, since it may be stopped at any time. */
export const TASKS = {
  sets: listSets,
  build: measureConstruction,

  solve: solveAndCertify,
  verify: checkAndExport,

  exploit: findExploit,
  reach: measureReach,

  analyze(
    { instance, limits }: Work,
    question: AnalysisQuestion & { readonly certified: boolean },
    report: (analysisOrCertificate: Analysis | string) => void,
  ): void {
    const solver = new Solver(instance);
    // First, as the search may use up the budget and add nothing to it.
    const proof =
      question.certified && solver.structure && certify(solver, 'ml', solver.structure.t, limits);
    if (proof && proof.ok) report(certificateText(proof.value));
    fullAnalysis(solver, question, limits, () => performance.now(), report);
  },
};

export type TaskName = keyof typeof TASKS;
export type InputOf<T extends TaskName> = Parameters<(typeof TASKS)[T]>[1];
export type ReportOf<T extends TaskName> = Parameters<Parameters<(typeof TASKS)[T]>[2]>[0];
