import { Worker } from 'node:worker_threads';
import type { Instance } from '../../../shared/codes/free-sets.ts';
import { specOf } from '../../../shared/constructions/catalogue.ts';
import { EXIT } from './exit.ts';
import { MEGABYTE, type LimitFlags } from './options.ts';
import { showProgress, warn } from './output.ts';
import type { InputOf, ReportOf, TaskName } from './tasks.ts';
import type { Message, Order } from './worker.ts';

/** Why a task stopped, supposing that it left something open. */
export type Stop = 'time' | 'memory' | 'interrupt';

export interface Run<T extends TaskName> {
  readonly instance: Instance;
  readonly input: InputOf<T>;
  readonly budget: LimitFlags;
  onReport(report: ReportOf<T>): void;
  /** A few words on how far it is, for a terminal. */
  status(): string;
}

/** How long a task may take to notice that its time is up, before it is stopped from outside. */
const GRACE_MS = 500;
/** Beyond this, a timer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Room on the worker's heap for the code, and for garbage that the memory budget does not count. */
const SPARE_MEGABYTES = 1024;

/** Runs a task in a worker, which leaves this thread free for Ctrl-C, the deadline and progress. */
export async function runTask<T extends TaskName>(task: T, run: Run<T>): Promise<Stop> {
  const { instance, input, budget } = run;
  const seconds = budget.time ?? Infinity;
  const bytes = budget.memory * MEGABYTE;
  const order: Order = {
    task,
    input,
    code: specOf(instance.code),
    sets: instance.sets,
    seconds,
    bytes,
  };
  const worker = new Worker(new URL(/* @vite-ignore */ './cli-worker.js', import.meta.url), {
    workerData: order,
    resourceLimits: {
      maxOldGenerationSizeMb: 2 * budget.memory + SPARE_MEGABYTES,
      stackSizeMb: 64,
    },
  });
  const hideProgress = showProgress(run.status, budget.time);
  let deadline: NodeJS.Timeout | undefined;
  let interrupt = (): void => undefined;
  try {
    return await new Promise<Stop>((resolve, reject) => {
      interrupt = () => resolve('interrupt');
      process.once('SIGINT', interrupt);
      worker.on('message', (message: Message<ReportOf<T>>) => {
        if (message.type === 'report') return run.onReport(message.report);
        if (message.type === 'ended') return resolve(message.expired ? 'time' : 'memory');
        const wait = seconds * 1000 + GRACE_MS;
        if (wait <= LONGEST_TIMER_MS) deadline = setTimeout(resolve, wait, 'time');
      });
      worker.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve('memory') : reject(error),
      );
      worker.on('exit', () => reject(new Error('The solver stopped without an answer.')));
    });
  } finally {
    process.off('SIGINT', interrupt);
    clearTimeout(deadline);
    hideProgress();
    worker.removeAllListeners('message');
    await worker.terminate();
  }
}

/** Says why an answer is incomplete, and sets the exit status. */
export function leftOpen(stop: Stop, { time, memory }: LimitFlags): void {
  const reasons: Record<Stop, string> = {
    time: `The time ran out after ${time} s. A larger --time may settle the rest.`,
    memory: `The search needs more than ${memory} MB. A larger --memory may settle the rest.`,
    interrupt: 'Interrupted. This is what was known by then.',
  };
  warn(reasons[stop]);
  process.exitCode = stop === 'interrupt' ? EXIT.interrupted : EXIT.outOfBudget;
}
