import { join } from 'node:path';
import {
  leastLength,
  prepareCodeSearch,
  type CodeSearchPlan,
} from '../../../../shared/code-search/code-search.ts';
import type { CodeSearchQuestion } from '../../../../shared/code-search/question.ts';
import {
  addTally,
  emptyTally,
  type CodeSearchTally,
} from '../../../../shared/code-search/tally.ts';
import { LEVELS, type Level } from '../../../../shared/game/levels.ts';
import { SEARCH_WORKER } from '../../../base/paths.ts';
import { resultAt } from '../../../runs/journal.ts';
import { CommandError, orExit } from '../../common/exit.ts';
import type { RunFlags } from '../../common/options.ts';
import { mergeRuns, runUnits } from '../../common/units.ts';
import { report } from './report.ts';

export interface CodeSearchFlags extends RunFlags {
  readonly field: number;
  readonly k?: number;
  readonly n?: number;
  readonly levels?: readonly Level[];
  readonly gap?: { readonly upper: Level; readonly lower: Level };
  readonly by?: number;
  readonly model?: Level;
  readonly t?: number;
  readonly shortest?: boolean;
  readonly random?: number;
  readonly local?: number;
  readonly seed: string;
  readonly effort: number;
  readonly certificates: boolean;
}

const SEARCH = { kind: 'search', version: 1 };

function questionOf(options: CodeSearchFlags): CodeSearchQuestion {
  const { gap, by, model, t, shortest, levels = LEVELS } = options;
  if (by && !gap) throw new CommandError('--by goes with --gap.');
  if (model && t) return { kind: 'reach', level: model, t };
  if (model || t || shortest) throw new CommandError('To find a code, give both --model and -t.');
  return gap ? { kind: 'gap', ...gap, by: by ?? 1 } : { kind: 'census', levels };
}

function planOf(options: CodeSearchFlags): CodeSearchPlan {
  const { field: q, k, random, local, seed, effort } = options;
  const question = questionOf(options);
  const n =
    options.shortest && k && question.kind === 'reach' ? leastLength(q, k, question.t) : options.n;
  if (!k || !n) throw new CommandError('Give the size of the codes with -k and -n.');
  const codes = random ?? local;
  const sample = codes ? { codes, seed, local: Boolean(local) } : null;
  // Certificates are made only for --out or --json, because the plain output does not show them.
  const certificates = options.certificates && Boolean(options.out ?? options.json);
  return { q, k, n, question, sample, steps: effort * 1e6, certificates };
}

/** Parts are added in their order, so the result does not depend on which thread was quickest. */
function sum(parts: readonly CodeSearchTally[]): CodeSearchTally {
  const total = emptyTally();
  parts.forEach((part) => addTally(total, part));
  return total;
}

async function run(
  plan: CodeSearchPlan,
  options: CodeSearchFlags,
): Promise<{ tally: CodeSearchTally; finished: boolean }> {
  const parts: CodeSearchTally[] = [];
  let found = false;
  const finished = await runUnits<CodeSearchPlan, CodeSearchTally>(
    {
      manifest: { ...SEARCH, units: orExit(prepareCodeSearch(plan)).parts, plan },
      worker: SEARCH_WORKER,
      data: plan,
      onResult(unit, part) {
        parts[unit] = part;
        found ||= part.found.length > 0;
      },
      isEnough: () => found && plan.question.kind === 'reach',
    },
    options,
  );
  return { tally: sum(parts), finished };
}

/**
 * Tries each length from the Griesmer bound up. It ends by n = k·t, because t copies of each symbol
 * reach every level.
 */
async function shortest(first: CodeSearchPlan, t: number, options: CodeSearchFlags): Promise<void> {
  const end = performance.now() + (options.time ?? Infinity) * 1000;
  const undecided: CodeSearchTally['undecided'] = [];
  let min = first.n;
  for (let n = first.n; ; n++) {
    const plan = { ...first, n };
    const out = options.out && join(options.out, `n-${n}`);
    const time = options.time && Math.max(0, Math.ceil((end - performance.now()) / 1000));
    const { tally, finished } = await run(plan, { ...options, out, time });
    undecided.push(...tally.undecided);
    const found = tally.found.slice(0, 1);
    if (found.length > 0 || !finished || n >= plan.k * t) {
      const length = { min, max: found.length > 0 ? n : plan.k * t };
      return report(
        { plan, tally: { ...tally, found, undecided }, complete: finished, length },
        options,
      );
    }
    if (min === n && !plan.sample && undecided.length === 0) min++;
  }
}

export async function search(options: CodeSearchFlags): Promise<void> {
  const plan = planOf(options);
  if (options.shortest && options.t) return shortest(plan, options.t, options);
  const { tally, finished } = await run(plan, options);
  const whole = (options.shard?.count ?? 1) === 1;
  // Shards may share a folder, so only the merge writes the results there.
  await report(
    { plan, tally, complete: finished && whole },
    { json: options.json, out: whole ? options.out : undefined },
  );
}

export async function mergeSearch(
  folders: string[],
  { out = folders.length === 1 ? folders[0] : undefined, json }: CodeSearchFlags,
): Promise<void> {
  const { manifest, done } = await mergeRuns<CodeSearchPlan>(folders, SEARCH, out);
  const parts: CodeSearchTally[] = [];
  for (const [unit, place] of done) parts[unit] = await resultAt<CodeSearchTally>(place);
  await report({ plan: manifest.plan, tally: sum(parts), complete: true }, { json, out });
}
