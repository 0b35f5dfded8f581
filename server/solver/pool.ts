import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { Piscina } from 'piscina';
import type { Settings } from '../../shared/game/rules.ts';
import { UNKNOWN, type Value } from '../../shared/game/value.ts';
import { pick, seeded } from '../../shared/random.ts';
import { range } from '../../shared/range.ts';
import { fault } from '../faults.ts';
import { SOLVER_WORKER } from '../paths.ts';
import { codeKey } from '../rules.ts';
import type { Task, Tasks } from './worker.ts';

/** Two at least, so that one hard code does not hold up every game. */
const WORKERS = Math.max(2, Math.min(4, availableParallelism() - 1));
/** How long a verdict may wait for its worker to start, or to finish other work. */
const QUEUE_SECONDS = 2;
/** A search goes on from what it has proved, so an open question is worth asking again. */
const UNKNOWN_KEPT_MS = 30_000;

/** Runs the solver and the bots off the event loop. */
export class SolverPool {
  /** Pools of one thread each, as piscina cannot be told which thread is to take a task. */
  private readonly workers = range(WORKERS).map(
    () =>
      new Piscina({ filename: SOLVER_WORKER, minThreads: 0, maxThreads: 1, idleTimeout: Infinity }),
  );
  private readonly verdicts = new LRUCache<string, Promise<Value>>({ max: 1000 });
  private closed = false;

  /** `seconds` bounds each task. */
  constructor(private readonly seconds: number) {}

  /** One code always goes to one worker, so that all games on it share a solution. */
  async run<N extends keyof Tasks>(
    name: N,
    settings: Settings,
    input: Tasks[N]['input'],
  ): Promise<Tasks[N]['output']> {
    if (this.closed) throw new Error('The solver has stopped.');
    const task: Task<N> = { name, settings, input, seconds: this.seconds };
    return pick(this.workers, seeded(codeKey(settings))).run(task);
  }

  /** Who wins from the start, whatever the budget; unknown if that cannot be had soon. */
  async verdict({ code, model, t, sets }: Settings): Promise<Value> {
    const patience = new AbortController();
    const options = { signal: patience.signal };
    const late = delay((this.seconds + QUEUE_SECONDS) * 1000, UNKNOWN, options);
    try {
      return await Promise.race([this.sharedVerdict({ code, model, t, sets }), late]);
    } finally {
      patience.abort();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.workers.map((worker) => worker.destroy()));
  }

  private sharedVerdict(settings: Settings): Promise<Value> {
    const key = createHash('sha256').update(JSON.stringify(settings)).digest('base64');
    const known = this.verdicts.get(key);
    if (known) return known;
    const verdict = this.run('verdict', settings, null).catch((error: unknown) => {
      if (!this.closed) fault('solving a game', error);
      return UNKNOWN;
    });
    this.verdicts.set(key, verdict);
    void verdict.then((value) => {
      if (!isSettled(settings, value)) this.verdicts.set(key, verdict, { ttl: UNKNOWN_KEPT_MS });
    });
    return verdict;
  }
}

function isSettled({ model }: Settings, { winner, distance }: Value): boolean {
  const hasDistance = winner === 'adversary' && (model === 'online' || model === 'async');
  return hasDistance ? distance !== null : winner !== null;
}
