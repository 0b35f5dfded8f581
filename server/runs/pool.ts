import { setFlagsFromString } from 'node:v8';
import { Piscina } from 'piscina';
import { range } from '../../shared/base/arrays.ts';

interface UnitWork<T> {
  /** A built module, whose default export takes a unit's number and gives its result. */
  readonly worker: string;
  /** Piscina's `workerData`. */
  readonly data: unknown;
  readonly units: readonly number[];
  readonly jobs: number;
  /** Stops the work at once. Units under way are dropped. */
  readonly signal: AbortSignal;
  onResult(unit: number, result: T): void;
}

/** Without a cap, V8 grows the young generation until a long run looks like a memory leak. */
const HEAP = { maxYoungGenerationSizeMb: 16, stackSizeMb: 64 };

/** Runs units on threads. Each thread is given one unit at a time, so no queue builds up. */
export async function runOnThreads<T>(work: UnitWork<T>): Promise<void> {
  const { units, signal } = work;
  const threads = Math.min(work.jobs, units.length);
  if (threads === 0 || signal.aborted) return;
  // By default V8 lets garbage grow to four times the live heap before it collects.
  setFlagsFromString('--heap-growing-percent=120');
  const pool = new Piscina<number, T>({
    filename: work.worker,
    workerData: work.data,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: HEAP,
    // A thread that blocks between units would hold up the events of its child processes.
    atomics: 'disabled',
  });
  let next = 0;
  async function feedThread(): Promise<void> {
    while (next < units.length && !signal.aborted) {
      const unit = units[next++];
      work.onResult(unit, await pool.run(unit));
    }
  }
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
  try {
    await Promise.race([Promise.all(range(threads).map(feedThread)), stopped]);
  } finally {
    next = units.length;
    await pool.destroy();
  }
}
