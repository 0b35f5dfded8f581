// Asks one question of the codes of one size: either of all of them up to symmetry, or of a seeded
// sample. The work is cut into numbered parts. The result of a part depends only on the plan and
// its number, so parts can run in any order and on any machine.

import { range, replacedAt } from '../base/arrays.ts';
import type { Limits } from '../base/meter.ts';
import { seeded } from '../base/random.ts';
import { ok, type Result } from '../base/result.ts';
import { certify } from '../certificates/writer/certify.ts';
import { matrixOf } from '../codes/code.ts';
import { LEVELS } from '../game/levels.ts';
import { OrderlyGenerator } from './orderly.ts';
import {
  examine,
  leastClaim,
  levelsOf,
  type CodeSearchQuestion,
  type CodeVerdict,
} from './question.ts';
import { ProjectiveSpace, type CodeSize } from './space.ts';
import { addTally, censusOf, emptyTally, type CodeSearchTally } from './tally.ts';

/**
 * Codes drawn from a seed. They are independent, unless `local` is set: then each differs in one
 * column from the last code that was kept.
 */
export interface Sample {
  readonly codes: number;
  readonly seed: string;
  readonly local: boolean;
}

/** All that a search's result depends on. */
export interface CodeSearchPlan extends CodeSize {
  readonly question: CodeSearchQuestion;
  /** Null to go through every code. */
  readonly sample: Sample | null;
  /** The limit for each code is in steps, so that every machine leaves the same ones undecided. */
  readonly steps: number;
  readonly certificates: boolean;
}

interface CodeSearch {
  readonly parts: number;
  run(part: number): CodeSearchTally;
}

const CODES_PER_PART = 500;
/** A local search sometimes keeps a worse code, so that it can leave a local maximum. */
const KEEP_WORSE_PROBABILITY = 0.03;

function examineAndRecord(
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
  // A census has already searched the levels, so it needs no more steps. A find gets the full limit
  // to work out its levels, and an undecided code a twentieth of it.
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
    const certificates = proofs?.flatMap((proof) => (proof.ok ? proof.value : []));
    tally.found.push({ ...find, certificates });
  }
  return verdict;
}

/** Whether the search can stop: a `reach` question needs only one code. */
function isAnswered({ question }: CodeSearchPlan, tally: CodeSearchTally): boolean {
  return question.kind === 'reach' && tally.found.length > 0;
}

function samplePart(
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
  let kept: { columns: number[]; score: number } | null = null;
  const count = Math.min(CODES_PER_PART, codes - part * CODES_PER_PART);
  for (let step = 0; step < count && !isAnswered(plan, tally); step++) {
    const columns: number[] =
      local && kept ? replacedAt(kept.columns, below(plan.n), point()) : range(plan.n).map(point);
    const key = columns.sort((a, b) => a - b).join();
    const score = seen.get(key) ?? examineAndRecord(space, plan, columns, tally).score;
    seen.set(key, score);
    if (!kept || score >= kept.score || random() < KEEP_WORSE_PROBABILITY)
      kept = { columns, score };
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
      parts: Math.ceil(sample.codes / CODES_PER_PART),
      run: (part) => samplePart(space, plan, sample, part),
    });
  const group = space.group();
  if (!group.ok) return group;
  const orderly = new OrderlyGenerator(space, group.value, leastClaim(plan.question).t);
  const prefixes = orderly.parts();
  return ok({
    parts: prefixes.length,
    run(part) {
      const tally = emptyTally();
      orderly.each(prefixes[part], (columns) => {
        examineAndRecord(space, plan, columns, tally);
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
