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
  /** The structure that needs no search, where it is what the lower bound on `ml` rests on. */
  readonly structure?: { readonly m: number; readonly L: number; readonly t: number };
  /** If asked for: why the first level is no higher, and one for each step down. */
  readonly reasons?: readonly Reason[];
}

const REASON_SECONDS = 1.5;
const RATIO_SECONDS = 4;
/** Work that an extra gets however busy the machine is, so that a small code always has them. */
const SURE_STEPS = 1_000_000;

/**
 * The ladder, then its reasons and the best ratio. Those two are extras: each gets a few seconds by
 * the clock `now`, which counts milliseconds, and never more than the limits leave.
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

  function briefly(seconds: number): Limits {
    const end = now() + seconds * 1000;
    return {
      ...limits,
      expired: (steps) =>
        (steps > SURE_STEPS && now() >= end) || (limits.expired?.(steps) ?? false),
    };
  }

  analyze(solver, levels.map(solverLevelOf), limits, report);
  let above = Infinity;
  for (const level of question.reasons ? levels : []) {
    const { max } = bounds(level);
    if (isDecided(level) && max < above) {
      reasons.push(reasonFor(solver, solverLevelOf(level), max + 1, briefly(REASON_SECONDS)));
      report();
    }
    above = max;
  }
  if (levels.includes('ml') && isDecided('ml')) {
    const best = bestRatio(solver, top, briefly(RATIO_SECONDS));
    if (best.proved) ratio = ratioText(best.structure);
  }
  return report();
}
