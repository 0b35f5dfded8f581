import { wrap } from 'comlink';
import { fail, type Result } from '../../../shared/base/result.ts';
import { SERVED_WORKER } from '../../../shared/protocol/pages.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from '../../../shared/tasks/table.ts';
import { HAS_SERVER } from '../browser/site.ts';
import { urlOf } from '../browser/urls.ts';
import { servedBuild } from '../connection/served-build.ts';
import type { PageLimits } from './worker.ts';

/** The delay before a task starts, so that typing does not start a search at every key. */
const SETTLE_MS = 80;

/** The error code for a worker that the server is not there to supply. A retry may succeed. */
export const SOLVER_UNREACHABLE = 'solver-unreachable';

const NOT_LOADED = 'its module could not be loaded';
/** Every browser's message for a failed import has this word. */
const LOAD_FAILURE = /\bmodule\b/;

/** Whether the server is known to have a different build from this page's. */
let outdated = false;

/** A task's result, or null if the task was cancelled. */
type Outcome<T extends TaskName> = Promise<Result<TaskOutput<T>> | null>;

interface Running {
  readonly worker: Worker;
  readonly call: (task: TaskName, input: unknown) => Promise<never>;
}

function start(): Running {
  const worker = !outdated
    ? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    : new Worker(urlOf(SERVED_WORKER), { type: 'module' });
  return { worker, call: wrap<Running['call']>(worker) };
}

/**
 * A worker that runs one task at a time, and keeps what it has proved from one to the next. After
 * an upgrade, tasks go to the worker of the new build.
 */
export class SolverThread {
  private running: Running | null = null;
  private abandon: (() => void) | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  private queue: Promise<unknown> = Promise.resolve();

  /** Cancels the running task, if any, and runs this one. */
  run<T extends TaskName>(
    task: T,
    input: TaskInput<T> & PageLimits,
    onProgress?: (progress: TaskProgress<T>) => void,
  ): Outcome<T> {
    this.cancel();
    return new Promise((resolve) => {
      const abandon = (): void => resolve(null);
      const wanted = (): boolean => this.abandon === abandon;
      const settle = (result: Result<TaskOutput<T>>): void => {
        if (wanted()) this.abandon = null;
        resolve(result);
      };
      const attempt = (first: boolean): void => {
        const { worker, call } = (this.running ??= start());
        const crash = async (cause: string): Promise<void> => {
          if (this.running?.worker !== worker) return;
          worker.terminate();
          this.running = null;
          const build = LOAD_FAILURE.test(cause) ? await servedBuild() : 'same';
          if (!wanted()) return;
          if (build === null) {
            const host = HAS_SERVER ? 'server' : 'site';
            return settle(
              fail(SOLVER_UNREACHABLE, `The solver cannot load: the ${host} is out of reach.`),
            );
          }
          outdated ||= build === 'other';
          if (build === 'other' && first) return attempt(false);
          const advice = outdated ? ' The site has been updated: reload the page.' : '';
          settle(fail('solver-failed', `The solver stopped: ${cause}.${advice}`));
        };
        worker.onmessage = ({ data }) => {
          if ('progress' in data && wanted()) onProgress?.(data.progress);
        };
        worker.onerror = (event) => crash(event.message || NOT_LOADED);
        call(task, input).then(settle, (error: unknown) => crash(String(error)));
      };
      this.abandon = abandon;
      attempt(true);
    });
  }

  /** Runs a task after those that were queued before it, if it is still `wanted` by then. */
  enqueue<T extends TaskName>(
    task: T,
    input: TaskInput<T> & PageLimits,
    wanted: () => boolean,
  ): Outcome<T> {
    const outcome = this.queue.then(() => (wanted() ? this.run(task, input) : null));
    this.queue = outcome;
    return outcome;
  }

  /** Calls `begin` after a delay. The returned function cancels it, or the task that it began. */
  schedule(begin: () => void, delayMs = SETTLE_MS): () => void {
    this.timer = setTimeout(begin, delayMs);
    return () => this.cancel();
  }

  /** A search reads no messages while it runs, so the only way to stop one is to end its worker. */
  cancel(): void {
    clearTimeout(this.timer);
    if (this.abandon) this.close();
  }

  close(): void {
    this.abandon?.();
    this.running?.worker.terminate();
    this.abandon = this.running = null;
  }
}
