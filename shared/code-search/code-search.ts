import { range, replacedAt } from '../base/arrays.ts';
import type { Limits } from '../base/meter.ts';
import { seeded } from '../base/random.ts';
import { ok, type Result } from '../base/result.ts';
import { certify } from '../certificates/writer/certify.ts';
import { matrixOf } from '../codes/code.ts';
import { LEVELS } from '../game/levels.ts';
import { Orderly } from './orderly.ts';
import {
  examine,
  leastClaim,
  levelsOf,
  type CodeSearchQuestion,
  type CodeVerdict,
} from './question.ts';
import { ProjectiveSpace, type Size } from './space.ts';
import { addTally, censusOf, emptyTally, type CodeSearchTally } from './tally.ts';

/** Codes drawn from a seed: each afresh, or with `local` each one column away from the last one kept. */
export interface Sample {
  readonly codes: number;
  readonly seed: string;
  readonly local: boolean;
}

/** All that a search's result depends on. */
export interface CodeSearchPlan extends Size {
  readonly question: CodeSearchQuestion;
  /** Null goes through every code. */
  readonly sample: Sample | null;
  /** The work for each code. In steps, so that the same codes are left undecided on every machine. */
  readonly steps: number;
  readonly certificates: boolean;
}

/** A search, cut into parts that can be done in any order, anywhere. */
interface CodeSearch {
  readonly parts: number;
  run(part: number): CodeSearchTally;
}

const CODES_A_WALK = 500;
/** How often a local search keeps a worse code, to get off a hill that leads nowhere. */
const RESTLESSNESS = 0.03;

function look(
  space: ProjectiveSpace,
  plan: CodeSearchPlan,
  columns: readonly number[],
  tally: CodeSearchTally,
): CodeVerdict {
  const { question } = plan;
  const limits: Limits = { steps: plan.steps };
  const code = space.code(columns);
  const distance = space.distance(columns);
  const verdict = examine(code, distance, question, limits);
  const { found, claims, solver } = verdict;
  if (distance > 0) tally.codes++;
  if (!solver || found === false) return verdict;
  // A census has had its turn at the levels, and an undecided code is worth only a glance.
  const effort = { steps: question.kind === 'census' ? 0 : plan.steps / (found ? 1 : 20) };
  const find = {
    rows: matrixOf(code).rows,
    levels: levelsOf(solver, question.kind === 'census' ? question.levels : LEVELS, effort),
  };
  if (question.kind === 'census') addTally(tally, censusOf(find));
  if (!found) tally.undecided.push(find);
  else if (question.kind !== 'census') {
    const proofs = plan.certificates
      ? claims.map(({ level, t }) => certify(solver, level, t, limits))
      : null;
    tally.found.push({
      ...find,
      certificates: proofs?.flatMap((proof) => (proof.ok ? proof.value : [])),
    });
  }
  return verdict;
}

/** One code that reaches a level is as good as many. */
function isAnswered({ question }: CodeSearchPlan, tally: CodeSearchTally): boolean {
  return question.kind === 'reach' && tally.found.length > 0;
}

function walk(
  space: ProjectiveSpace,
  plan: CodeSearchPlan,
  { codes, seed, local }: Sample,
  part: number,
): CodeSearchTally {
  const tally = emptyTally();
  const random = seeded(seed, part);
  const below = (count: number): number => Math.floor(random() * count);
  const point = (): number => below(space.points.length);
  const seen = new Map<string, number>();
  let kept: { columns: number[]; nearness: number } | null = null;
  for (
    let step = 0;
    step < Math.min(CODES_A_WALK, codes - part * CODES_A_WALK) && !isAnswered(plan, tally);
    step++
  ) {
    const columns: number[] =
      local && kept ? replacedAt(kept.columns, below(plan.n), point()) : range(plan.n).map(point);
    const key = columns.sort((a, b) => a - b).join();
    const nearness = seen.get(key) ?? look(space, plan, columns, tally).nearness;
    seen.set(key, nearness);
    if (!kept || nearness >= kept.nearness || random() < RESTLESSNESS) kept = { columns, nearness };
  }
  return tally;
}

export function prepareCodeSearch(plan: CodeSearchPlan): Result<CodeSearch> {
  const checked = ProjectiveSpace.of(plan);
  if (!checked.ok) return checked;
  const space = checked.value;
  const { sample } = plan;
  if (sample)
    return ok({
      parts: Math.ceil(sample.codes / CODES_A_WALK),
      run: (part) => walk(space, plan, sample, part),
    });
  const group = space.group();
  if (!group.ok) return group;
  const orderly = new Orderly(space, group.value, leastClaim(plan.question).t);
  const prefixes = orderly.parts();
  return ok({
    parts: prefixes.length,
    run(part) {
      const tally = emptyTally();
      orderly.each(prefixes[part], (columns) => {
        look(space, plan, columns, tally);
        return isAnswered(plan, tally);
      });
      return tally;
    },
  });
}

/** The Griesmer bound: no shorter code has minimum distance t, so none has any level for t. */
export function leastLength(q: number, k: number, t: number): number {
  return range(k).reduce((sum, i) => sum + Math.ceil(t / q ** i), 0);
}
