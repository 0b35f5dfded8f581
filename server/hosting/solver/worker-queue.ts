import { Piscina } from 'piscina';
import { fail } from '../../../shared/base/result.ts';
import { Refused, STOPPING } from '../common/failures.ts';
import { FairQueue, type QueueKey } from './fair-queue.ts';
import type { GameTaskName, TimedOutput, TimedTask } from './worker.ts';

interface WorkerQueueOptions {
  readonly filename: string;
  readonly heapMb: number;
  /** How many tasks one address may have waiting. The whole queue may hold five times as many. */
  readonly mostWaiting: number;
  /** How long an idle worker, and so its cache, is kept. */
  readonly idleMs: number;
}

interface Timeouts {
  /** A task that runs longer is stopped with its worker, because not all work checks the time. */
  readonly runSeconds: number;
  readonly waitSeconds?: number;
}

interface QueuedTask {
  start(): Promise<void>;
  refuse(error: Refused): void;
}

const busy = (reason: string): Refused =>
  new Refused(fail('solver-busy', `The solver is busy: ${reason}. Try again soon.`));

/** A worker and its queue. It gets one task at a time, so a crash fails only that task. */
export class WorkerQueue {
  private readonly worker: Piscina;
  private readonly queue = new FairQueue<QueuedTask>();
  private working = false;
  private closed = false;

  constructor(private readonly options: WorkerQueueOptions) {
    this.worker = new Piscina({
      filename: options.filename,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: options.idleMs,
      resourceLimits: { maxOldGenerationSizeMb: options.heapMb, maxYoungGenerationSizeMb: 12 },
    });
    // A worker that dies between tasks has no request to fail, and the next task starts another.
    this.worker.on('error', () => undefined);
  }

  get waiting(): number {
    return this.queue.size;
  }

  run<N extends GameTaskName>(
    key: QueueKey,
    task: TimedTask<N>,
    timeouts: Timeouts,
  ): Promise<TimedOutput<N>> {
    const { queue } = this;
    const { mostWaiting } = this.options;
    const { runSeconds, waitSeconds } = timeouts;
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Refused(STOPPING);
      if (queue.waitingFor(key.address) >= mostWaiting || queue.size >= 5 * mostWaiting) {
        throw busy(
          `the limit is ${mostWaiting} waiting tasks a visitor, ${5 * mostWaiting} in all`,
        );
      }
      const giveUp = (): void => {
        if (queue.remove(key, queued)) reject(busy(`a task waits at most ${waitSeconds} seconds`));
      };
      const timer = waitSeconds ? setTimeout(giveUp, waitSeconds * 1000).unref() : undefined;
      const queued: QueuedTask = {
        start: () => {
          clearTimeout(timer);
          return this.perform(task, runSeconds).then(resolve, reject);
        },
        refuse: reject,
      };
      queue.add(key, queued);
      if (!this.working) void this.work();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    while (this.queue.size > 0) this.queue.take()?.refuse(new Refused(STOPPING));
    await this.worker.destroy();
  }

  private async work(): Promise<void> {
    this.working = true;
    for (let queued = this.queue.take(); queued; queued = this.queue.take()) await queued.start();
    this.working = false;
  }

  private async perform<N extends GameTaskName>(
    task: TimedTask<N>,
    seconds: number,
  ): Promise<TimedOutput<N>> {
    const overrun = new AbortController();
    const timer = setTimeout(() => overrun.abort(), seconds * 1000);
    try {
      return await this.worker.run(task, { signal: overrun.signal });
    } catch (error) {
      if (this.closed) throw new Refused(STOPPING);
      if (!overrun.signal.aborted) throw error;
      throw new Refused(fail('too-hard', `That takes more than the limit of ${seconds} seconds.`));
    } finally {
      clearTimeout(timer);
    }
  }
}
