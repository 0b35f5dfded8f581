import { availableParallelism } from 'node:os';
import { range } from '../../../shared/base/arrays.ts';
import { LONGEST_TIMER_MS } from '../../base/timers.ts';
import {
  checkComplete,
  journalPath,
  openRun,
  readRun,
  type Manifest,
  type RunFormat,
  type SavedRun,
} from '../../runs/folder.ts';
import { appendUnit, resultAt } from '../../runs/journal.ts';
import { runOnThreads } from '../../runs/pool.ts';
import { shardOf, WHOLE } from '../../runs/shard.ts';
import { CommandError, EXIT, orExit } from './exit.ts';
import type { RunFlags } from './options.ts';
import { showProgress, warn } from './output.ts';

const BAR_WIDTH = 30;
const MOST_JOBS = 256;

interface Units<Plan, T> {
  readonly manifest: Manifest<Plan>;
  /** A built module for `runOnThreads`, and its data. */
  readonly worker: string;
  readonly data: unknown;
  readonly lastCall?: string;
  /** Gets each unit's result once, saved or new, in no set order. */
  onResult(unit: number, result: T): void;
  /** Whether the units still to do are no longer needed. */
  isEnough?(): boolean;
}

function bar(done: number, total: number): string {
  const cells = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
  return `${cells} ${Math.floor((100 * done) / total)}%`;
}

/**
 * Runs, on threads, the units of this shard that are not saved yet. Returns false if it was stopped
 * early, in which case it has printed a warning and set the exit status.
 */
export async function runUnits<Plan extends object, T>(
  work: Units<Plan, T>,
  options: RunFlags,
): Promise<boolean> {
  const { out, shard = WHOLE, jobs = availableParallelism(), time } = options;
  if (options.shard && !out) throw new CommandError('--shard needs --out, to keep its results in.');
  const run = out ? orExit(await openRun(out, work.manifest, shard)) : null;
  const own = range(work.manifest.units).filter(
    (unit) => shardOf(unit, shard.count) === shard.index,
  );
  const units: number[] = [];
  for (const unit of own) {
    const place = run?.done.get(unit);
    if (place) work.onResult(unit, await resultAt<T>(place));
    else units.push(unit);
  }
  let done = own.length - units.length;
  if (done > 0) console.error(`Resuming ${out}: ${done} of ${own.length} parts are done.`);
  if (work.isEnough?.()) return true;

  const controller = new AbortController();
  const interrupt = (): void => controller.abort(EXIT.interrupted);
  const wait = Math.min((time ?? 0) * 1000, LONGEST_TIMER_MS);
  const timer =
    time === undefined ? undefined : setTimeout(() => controller.abort(EXIT.limitReached), wait);
  const hideProgress = showProgress(() => bar(done, own.length), time);
  process.on('SIGINT', interrupt);
  await runOnThreads<T>({
    worker: work.worker,
    data: work.data,
    lastCall: work.lastCall,
    units,
    jobs: Math.min(jobs, MOST_JOBS),
    signal: controller.signal,
    onResult(unit, result) {
      if (out) appendUnit(journalPath(out, shard), unit, result);
      work.onResult(unit, result);
      done++;
      if (work.isEnough?.()) controller.abort();
    },
  }).finally(() => {
    clearTimeout(timer);
    process.off('SIGINT', interrupt);
    hideProgress();
  });
  if (done === own.length || work.isEnough?.()) return true;
  const next = out ? 'The same command resumes it.' : 'With --out, a run can be resumed.';
  warn(`The run was stopped early, so its results are partial. ${next}`);
  process.exitCode = controller.signal.reason;
  return false;
}

/** Reads a complete run from its shards' folders, and copies it into `out` if that is given. */
export async function mergeRuns<Plan extends object>(
  folders: readonly string[],
  format: RunFormat,
  out?: string,
): Promise<SavedRun<Plan>> {
  const run = orExit(await readRun<Plan>(folders, format));
  orExit(checkComplete(run));
  if (!out) return run;
  const { done } = orExit(await openRun(out, run.manifest, WHOLE));
  for (const [unit, place] of run.done) {
    if (!done.has(unit)) appendUnit(journalPath(out, WHOLE), unit, await resultAt(place));
  }
  return orExit(await readRun<Plan>([out], format));
}
