import type { Limits } from '../base/meter.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { verify as verifyWithin, type Verification } from '../certificates/checker/verify.ts';
import type { Certificate } from '../certificates/format.ts';
import { certify as certifyRung } from '../certificates/writer/certify.ts';
import type { CodeSpec } from '../constructions/catalogue.ts';
import { LEVELS, type Level, type SolverLevel } from '../game/levels.ts';
import { fullAnalysis, type Analysis, type AnalysisQuestion } from '../solver/analysis.ts';
import { solve as solveRung, type Answer } from '../solver/decide.ts';
import type { Solver } from '../solver/solver.ts';
import {
  limitsOf,
  now,
  searchOf,
  solvers,
  type BudgetOptions,
  type SearchOptions,
} from './options.ts';

export interface SolveOptions extends SearchOptions {
  /** Whether `ml` allows no service twice. */
  readonly distinct?: boolean;
}

export interface AnalyzeOptions extends SearchOptions, AnalysisQuestion {
  /** Called with what is known so far, whenever that may have grown. */
  readonly onProgress?: (analysis: Analysis) => void;
}

function checkLevels(levels: readonly Level[]): Result<null> {
  const stray = levels.findIndex((level) => !LEVELS.includes(level));
  if (stray < 0) return ok(null);
  return fail('bad-settings', `A level is one of ${LEVELS.join(', ')}, not "${levels[stray]}".`);
}

/** Checks a question about one level and one t, and gives the arguments that the core takes for it. */
function claimOf(
  code: CodeSpec,
  level: Level,
  t: number,
  options: SolveOptions,
): Result<[Solver, SolverLevel, number, Limits]> {
  const known = checkLevels([level]);
  if (!known.ok) return known;
  if (!Number.isSafeInteger(t) || t < 1)
    return fail('bad-settings', `t must be a whole number from 1 up, not ${t}.`);
  const search = searchOf(code, options);
  if (!search.ok) return search;
  const solverLevel = options.distinct && level === 'ml' ? 'distinct' : level;
  return ok([solvers.get(search.value.instance), solverLevel, t, search.value.limits]);
}

/** Whether a code serves t requests at a level. */
export function solve(
  code: CodeSpec,
  level: Level,
  t: number,
  options: SolveOptions = {},
): Result<Answer> {
  const claim = claimOf(code, level, t, options);
  return claim.ok ? ok(solveRung(...claim.value)) : claim;
}

/** The verdict of `solve`, with evidence that `verify` accepts. */
export function certify(
  code: CodeSpec,
  level: Level,
  t: number,
  options: SolveOptions = {},
): Result<Certificate> {
  const claim = claimOf(code, level, t, options);
  return claim.ok ? certifyRung(...claim.value) : claim;
}

/** Checks a certificate, given as parsed JSON, trusting nothing in it. */
export function verify(certificate: unknown, options: BudgetOptions = {}): Result<Verification> {
  const limits = limitsOf(options);
  return limits.ok ? verifyWithin(certificate, limits.value) : limits;
}

/** The largest t at each level, or bounds on it if the budget runs out. */
export function analyze(code: CodeSpec, options: AnalyzeOptions = {}): Result<Analysis> {
  const known = checkLevels(options.levels ?? []);
  if (!known.ok) return known;
  const search = searchOf(code, options);
  if (!search.ok) return search;
  const { instance, limits } = search.value;
  return ok(fullAnalysis(solvers.get(instance), options, limits, now, options.onProgress));
}
