// Tasks about the levels that a code reaches.

import { ok } from '../base/result.ts';
import type { SolverLevel } from '../game/levels.ts';
import { fullAnalysis, type Analysis, type AnalysisQuestion } from '../solver/analysis.ts';
import { solve, type Answer } from '../solver/decide.ts';
import { codeTask, type CodeInput } from './task.ts';

export interface LevelInput extends CodeInput {
  readonly level: SolverLevel;
  readonly t: number;
}

/** Whether the code serves t requests at a level. */
export const solveTask = codeTask<LevelInput, Answer>(({ level, t }, { solver, limits }) =>
  ok(solve(solver(), level, t, limits)),
);

/** The largest t at each level, or bounds on it. */
export const analyzeTask = codeTask<CodeInput & AnalysisQuestion, Analysis, Analysis>(
  (input, { solver, limits, now, report }) =>
    ok(fullAnalysis(solver(), input, limits, now, report)),
);
