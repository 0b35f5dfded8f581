// Tasks about the levels that a code reaches.

import { ok, type Result } from '../base/result.ts';
import type { SolverLevel } from '../game/levels.ts';
import { fullAnalysis, type Analysis, type AnalysisQuestion } from '../solver/analysis.ts';
import { solve, type Answer } from '../solver/decide.ts';
import { withInstance, type CodeInput, type TaskContext } from './task.ts';

export interface LevelInput extends CodeInput {
  readonly level: SolverLevel;
  readonly t: number;
}

/** Whether the code serves t requests at a level. */
export function solveTask(input: LevelInput, context: TaskContext): Result<Answer> {
  const { solvers, limits } = context;
  return withInstance(input, context, (instance) =>
    ok(solve(solvers.get(instance), input.level, input.t, limits)),
  );
}

/** The largest t at each level, or bounds on it. */
export function analyzeTask(
  input: CodeInput & AnalysisQuestion,
  context: TaskContext<Analysis>,
): Result<Analysis> {
  const { solvers, limits, now, report } = context;
  return withInstance(input, context, (instance) =>
    ok(fullAnalysis(solvers.get(instance), input, limits, now, report)),
  );
}
