// A code's servers under timed requests. A request that has a free recovery set must be served, and
// one that has none is turned away. The referee of the asynchronous game rules on every move.

import type { ColumnSet } from '../algebra/column-set.ts';
import { unwrap } from '../base/result.ts';
import { freeSets, type Instance } from '../codes/free-sets.ts';
import { busyColumns, START, type Job, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import type { TimedRequest } from './request-stream.ts';

/** The rules under which a bot serves traffic. At most n jobs fit, so this t never holds a request back. */
export function trafficRules({ code, sets }: Instance): Rules {
  return { code, sets, model: 'async', t: code.n + 1, budget: null };
}

export class Simulation {
  /** The requests offered so far. */
  arrivals = 0;
  /** Those of them that were turned away. */
  blocked = 0;
  private readonly rules: Rules;
  private position = START;
  /** When each active job ends, by its id. */
  private readonly ends = new Map<number, number>();

  constructor(instance: Instance) {
    this.rules = trafficRules(instance);
  }

  get active(): readonly Job[] {
    return this.position.active;
  }

  /** Counts afresh from now on, such as after a warm-up. The active jobs run on. */
  resetCounts(): void {
    this.arrivals = 0;
    this.blocked = 0;
  }

  /** Finishes the jobs that have ended by this time. */
  advanceTo(time: number): void {
    for (const { id, columns } of this.active) {
      if ((this.ends.get(id) ?? 0) > time) continue;
      this.position = unwrap(play(this.rules, this.position, { type: 'finish', columns }));
      this.ends.delete(id);
    }
  }

  /**
   * Counts a request, and gives the position in which it waits for `serve`, or null if it is turned
   * away. Requests must come in the order of their times. The position does not tell how long any
   * job will last.
   */
  arrive({ time, symbol }: TimedRequest): Position | null {
    this.advanceTo(time);
    const asked = unwrap(play(this.rules, this.position, { type: 'request', symbol }));
    this.arrivals++;
    if (asked.ending) this.blocked++;
    else this.position = asked;
    return asked.ending ? null : asked;
  }

  /** Serves the request that has just arrived. The set must be legal. */
  serve({ time, duration }: TimedRequest, columns: ColumnSet): void {
    this.position = unwrap(play(this.rules, this.position, { type: 'serve', columns }));
    this.ends.set(this.position.served, time + duration);
  }

  /** Serves a request as the bot `smallest` does. Gives the set, or null if it is turned away. */
  offer(request: TimedRequest): ColumnSet | null {
    const asked = this.arrive(request);
    if (!asked) return null;
    const [columns] = freeSets(this.rules, request.symbol, busyColumns(asked), 1).sets;
    this.serve(request, columns);
    return columns;
  }
}
