import { wrap } from 'comlink';
import { fail, type Result } from '../../shared/result.ts';
import type { Input, Output, Progress, Task } from './tasks.ts';

/** Long enough that typing does not start a search at every key. */
export const SETTLE_MS = 80;

interface Running {
  readonly worker: Worker;
  readonly call: <T extends Task>(task: T, input: Input<T>) => Promise<Result<Output<T>>>;
}

function start(): Running {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const call = wrap<(task: Task, input: unknown) => never>(worker);
  return { worker, call: (task, input) => call(task, input) };
}

/** A worker that runs one task at a time, and keeps what it has proved from one to the next. */
export class SolverThread {
  private running: Running | null = null;
  private abandon: (() => void) | null = null;

  /** Cancels the task before it. A cancelled task gives null. */
  run<T extends Task>(
    task: T,
    input: Input<T>,
    onProgress?: (progress: Progress<T>) => void,
  ): Promise<Result<Output<T>> | null> {
    this.cancel();
    const { worker, call } = (this.running ??= start());
    return new Promise((resolve) => {
      const abandon = (): void => resolve(null);
      const settle = (result: Result<Output<T>>): void => {
        if (this.abandon === abandon) this.abandon = null;
        resolve(result);
      };
      const crash = (cause: string): void => {
        settle(fail('solver-failed', `The solver stopped: ${cause}.`));
        if (this.running?.worker === worker) this.close();
      };
      this.abandon = abandon;
      worker.onmessage = ({ data }) => {
        if ('progress' in data && this.abandon === abandon) onProgress?.(data.progress);
      };
      worker.onerror = (event) => crash(event.message || 'it could not be loaded');
      call(task, input).then(settle, (error: unknown) => crash(String(error)));
    });
  }

  /** A search reads no messages while it runs, so the only way to stop one is to end its worker. */
  cancel(): void {
    if (this.abandon) this.close();
  }

  close(): void {
    this.abandon?.();
    this.running?.worker.terminate();
    this.abandon = this.running = null;
  }
}
