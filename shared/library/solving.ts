import type { CodeSpec } from '../codes/catalogue.ts';
import { fail, ok, type Result } from '../result.ts';
import { fullAnalysis, type Analysis, type Question } from '../solver/analysis.ts';
import { LEVELS, type Level, type Rung } from '../solver/ladder.ts';
import { solve as solveRung, type Answer } from '../solver/levels.ts';
import { now, searchOf, solvers, type SearchOptions } from './options.ts';

export interface SolveOptions extends SearchOptions {
  /** Whether `ml` allows no service twice. */
  readonly distinct?: boolean;
}

export interface AnalyzeOptions extends SearchOptions, Question {
  /** Called with what is known so far, whenever that may have grown. */
  readonly onProgress?: (analysis: Analysis) => void;
}

function checkLevels(levels: readonly Level[]): Result<null> {
  const stray = levels.findIndex((level) => !LEVELS.includes(level));
  if (stray < 0) return ok(null);
  return fail('bad-settings', `A level is one of ${LEVELS.join(', ')}, not "${levels[stray]}".`);
}

function checkClaim(level: Level, t: number, { distinct }: SolveOptions): Result<Rung> {
  const known = checkLevels([level]);
  if (!known.ok) return known;
  if (!Number.isSafeInteger(t) || t < 1)
    return fail('bad-settings', `t must be a whole number from 1 up, not ${t}.`);
  return ok(distinct && level === 'ml' ? 'distinct' : level);
}

/** Whether a code serves t requests at a level. */
export function solve(
  code: CodeSpec,
  level: Level,
  t: number,
  options: SolveOptions = {},
): Result<Answer> {
  const rung = checkClaim(level, t, options);
  if (!rung.ok) return rung;
  const search = searchOf(code, options);
  if (!search.ok) return search;
  const { setting, limits } = search.value;
  return ok(solveRung(solvers.get(setting), rung.value, t, limits));
}

/** The largest t at each level, or bounds on it if the budget runs out. */
export function analyze(code: CodeSpec, options: AnalyzeOptions = {}): Result<Analysis> {
  const known = checkLevels(options.levels ?? []);
  if (!known.ok) return known;
  const search = searchOf(code, options);
  if (!search.ok) return search;
  const { setting, limits } = search.value;
  return ok(fullAnalysis(solvers.get(setting), options, limits, now, options.onProgress));
}
