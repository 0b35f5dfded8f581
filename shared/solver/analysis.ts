// Builds the full report on a code: the value of each level, then the reasons why the values are no
// higher, and the best m/L.
//
// The values are the bounds that decide.ts has proved. A reason is given only for a level that is
// decided, and the ratio only if it is proved the greatest, so short limits make the report less
// complete but never wrong.

import type { Limits } from '../base/meter.ts';
import { LEVELS, type Bounds, type Level, type SolverLevel } from '../game/levels.ts';
import { analyze } from './decide.ts';
import { bestRatio, ratioText } from './ratio.ts';
import { reasonFor, type Reason } from './reasons.ts';
import type { Solver } from './solver.ts';

export interface AnalysisQuestion {
  /** All six unless given. */
  readonly levels?: readonly Level[];
  /** Whether `ml` allows no service twice. */
  readonly distinct?: boolean;
  /** Whether to find the reasons too. */
  readonly reasons?: boolean;
}

export interface Analysis {
  /** The largest t of each level asked for. */
  readonly levels: Partial<Record<Level, Bounds>>;
  /** With `ml`: the greatest m/L, as "5/2" or "2". Null unless it is proved the greatest. */
  readonly bestRatio?: string | null;
  /** The structure found without a search, if it gives the lower bound on `ml`. */
  readonly structure?: { readonly m: number; readonly L: number; readonly t: number };
  /** If asked for: a reason for the first level, and for each level at which the value drops. */
  readonly reasons?: readonly Reason[];
}

const REASON_SECONDS = 1.5;
const RATIO_SECONDS = 4;
/**
 * A reason or the ratio gets this many steps even after its seconds have passed, so that the report
 * on a small code is complete on a busy machine too.
 */
const GUARANTEED_STEPS = 1_000_000;

/**
 * Each reason and the ratio get a few seconds by the clock `now`, which counts milliseconds, and
 * never more than the limits leave.
 */
export function fullAnalysis(
  solver: Solver,
  question: AnalysisQuestion,
  limits: Limits,
  now: () => number,
  onProgress?: (analysis: Analysis) => void,
): Analysis {
  const levels = LEVELS.filter((level) => question.levels?.includes(level) ?? true);
  const top = question.distinct ? 'distinct' : 'ml';
  const solverLevelOf = (level: Level): SolverLevel => (level === 'ml' ? top : level);
  const bounds = (level: Level): Bounds => solver.proved.bounds(solverLevelOf(level));
  const isDecided = (level: Level): boolean => bounds(level).min === bounds(level).max;
  const reasons: Reason[] = [];
  let ratio: string | null = null;

  function report(): Analysis {
    const { m, L, t } = solver.structure ?? { m: 0, L: 0, t: NaN };
    const matters = levels.includes('ml') || !levels.every(isDecided);
    const analysis = {
      levels: Object.fromEntries(levels.map((level) => [level, bounds(level)])),
      ...(levels.includes('ml') && { bestRatio: ratio }),
      ...(matters && t === bounds('ml').min && { structure: { m, L, t } }),
      ...(question.reasons && { reasons: [...reasons] }),
    };
    onProgress?.(analysis);
    return analysis;
  }

  function limitedTo(seconds: number): Limits {
    const end = now() + seconds * 1000;
    return {
      ...limits,
      expired: (steps) =>
        (steps > GUARANTEED_STEPS && now() >= end) || (limits.expired?.(steps) ?? false),
    };
  }

  analyze(solver, levels.map(solverLevelOf), limits, report);
  let above = Infinity;
  for (const level of question.reasons ? levels : []) {
    const { max } = bounds(level);
    if (isDecided(level) && max < above) {
      reasons.push(reasonFor(solver, solverLevelOf(level), max + 1, limitedTo(REASON_SECONDS)));
      report();
    }
    above = max;
  }
  if (levels.includes('ml') && isDecided('ml')) {
    const best = bestRatio(solver, top, limitedTo(RATIO_SECONDS));
    if (best.proved) ratio = ratioText(best.structure);
  }
  return report();
}
