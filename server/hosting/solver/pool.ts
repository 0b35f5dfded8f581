import { LRUCache } from 'lru-cache';
import { setTimeout as delay } from 'node:timers/promises';
import { sizeOf } from '../../../shared/constructions/catalogue.ts';
import type { Move } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';
import type { Ruling } from '../../../shared/game/referee.ts';
import type { Rules, Settings } from '../../../shared/game/rules.ts';
import { UNKNOWN, type Value } from '../../../shared/game/value.ts';
import type { TaskInput, TaskOutput } from '../../../shared/tasks/table.ts';
import type { GameInput } from '../../../shared/tasks/task.ts';
import { SOLVER_WORKER } from '../../base/paths.ts';
import { fault } from '../common/failures.ts';
import type { QueueKey } from './fair-queue.ts';
import { codeKey, sharedSettings } from './rules.ts';
import { WorkerQueue } from './worker-queue.ts';
import type { GameTaskName, TimedOutput, TimedTask } from './worker.ts';

/** What a task gets in the quick queue. One that needs more starts again in the slow queue. */
const SLICE_SECONDS = 0.2;
/** Past these, even the work that comes before a search is too long for the quick queue. */
const QUICK = { entries: 2000, t: 64 };
/** How long a task may go on after its time, before its worker is stopped. */
const OVERRUN_SECONDS = 15;
/** How long a verdict may wait for its worker to start, or to finish other work. */
const QUEUE_SECONDS = 2;
/** How long the tasks that someone is waiting for stay in the slow queue's queue. */
const WAIT_SECONDS: Partial<Record<GameTaskName, number>> = { verdict: 5, advice: 20, turn: 20 };
/** A search goes on from what it has proved, so an open question is worth asking again. */
const UNKNOWN_KEPT_MS = 30_000;
const IDLE_MS = 120_000;

function topicOf(settings: Settings): string {
  return `${codeKey(settings)} ${settings.model} ${settings.t} ${settings.sets ?? 'all'}`;
}

/** Runs the solver, the bots and heavy refereeing off the event loop, with visitors taking turns. */
export class SolverPool {
  readonly queues: Readonly<Record<'quick' | 'slow' | 'referee', WorkerQueue>>;
  private readonly verdicts = new LRUCache<string, Promise<Value>>({ max: 1000 });
  private readonly visitors = new LRUCache<string, string>({ max: 20_000 });
  /** Topics on which a slice would be wasted. */
  private readonly hard = new LRUCache<string, true>({ max: 20_000, ttl: UNKNOWN_KEPT_MS });

  /** `seconds` bounds each search. */
  constructor(
    private readonly seconds: number,
    filename = SOLVER_WORKER,
  ) {
    this.queues = {
      quick: new WorkerQueue({ filename, heapMb: 96, mostWaiting: 10_000, idleMs: Infinity }),
      slow: new WorkerQueue({ filename, heapMb: 128, mostWaiting: 1000, idleMs: IDLE_MS }),
      referee: new WorkerQueue({ filename, heapMb: 96, mostWaiting: 1000, idleMs: IDLE_MS }),
    };
  }

  /** From now on, work on these settings is done in this visitor's turns. */
  attribute(settings: Settings, visitor: string): void {
    this.visitors.set(topicOf(settings), visitor);
  }

  async run<N extends GameTaskName>(
    name: N,
    input: TaskInput<N> & GameInput,
  ): Promise<TaskOutput<N>> {
    const { settings } = input;
    const task: TimedTask<N> = { name, input, seconds: this.seconds };
    const claim = this.claimOn(settings);
    const kind = `${name} ${claim.topic}`;
    const small = claim.entries <= QUICK.entries && settings.t <= QUICK.t;
    const sliced = small && !this.hard.has(kind) ? await this.slice(claim, task) : null;
    if (sliced && sliced.seconds > 5 * SLICE_SECONDS) this.hard.set(kind, true);
    if (sliced && (sliced.complete || this.seconds <= SLICE_SECONDS)) return sliced.output;
    const runSeconds = this.seconds + OVERRUN_SECONDS;
    try {
      const timeouts = { runSeconds, waitSeconds: WAIT_SECONDS[name] };
      const { output, complete } = await this.queues.slow.run(claim, task, timeouts);
      if (!complete) this.hard.set(kind, true);
      return output;
    } catch (error) {
      // Marks are kept for good, so they wait for a whole search.
      if (name === 'markRound' || (!sliced && name !== 'botReply')) throw error;
      fault('searching', error);
      if (sliced) return sliced.output;
      const lastResort = { name, input: { ...input, bot: 'random' }, seconds: 0 };
      return (await this.queues.referee.run(claim, lastResort, { runSeconds })).output;
    }
  }

  /**
   * Like `play`, but on a worker, for a move that would hold up other games. A move that is already saved
   * has more time, so that a game does not fail to load on a busier day.
   */
  referee(rules: Rules, position: Position, move: Move, saved = false): Promise<Ruling> {
    const settings = sharedSettings(rules);
    const task: TimedTask<'ruling'> = {
      name: 'ruling',
      input: { settings, position, move },
      seconds: 0,
    };
    const timeouts = { runSeconds: OVERRUN_SECONDS * (saved ? 4 : 1) };
    return this.queues.referee.run(this.claimOn(settings), task, timeouts).then((it) => it.output);
  }

  /** Who wins from the start, whatever the budget; unknown if that cannot be had soon. */
  async verdict({ code, model, t, sets }: Settings): Promise<Value> {
    const timeouts = new AbortController();
    const options = { signal: timeouts.signal };
    const late = delay((this.seconds + QUEUE_SECONDS) * 1000, UNKNOWN, options);
    try {
      return await Promise.race([this.sharedVerdict({ code, model, t, sets }), late]);
    } finally {
      timeouts.abort();
    }
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.queues).map((queue) => queue.close()));
  }

  private claimOn(settings: Settings): QueueKey {
    const topic = topicOf(settings);
    const { k, n } = sizeOf(settings.code);
    return { topic, visitor: this.visitors.get(topic) ?? '', entries: k * n };
  }

  /** Null if the worker failed, which leaves the task to the slow queue's larger heap. */
  private async slice<N extends GameTaskName>(
    claim: QueueKey,
    task: TimedTask<N>,
  ): Promise<TimedOutput<N> | null> {
    const short = { ...task, seconds: Math.min(task.seconds, SLICE_SECONDS) };
    try {
      return await this.queues.quick.run(claim, short, { runSeconds: OVERRUN_SECONDS });
    } catch (error) {
      fault('searching', error);
      this.hard.set(`${task.name} ${claim.topic}`, true);
      return null;
    }
  }

  private sharedVerdict(settings: Settings): Promise<Value> {
    const key = topicOf(settings);
    const known = this.verdicts.get(key);
    if (known) return known;
    const verdict = this.run('verdict', { settings }).catch((error: unknown) => {
      fault('solving a game', error);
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
