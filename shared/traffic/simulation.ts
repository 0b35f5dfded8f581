// A code's servers under timed requests. A request that has a free recovery set must be served, and
// one that has none is turned away. The referee of the asynchronous game rules on every move.

import type { ColumnSet } from '../algebra/column-set.ts';
import { ok, unwrap, type Result } from '../base/result.ts';
import { freeSets, type Instance } from '../codes/free-sets.ts';
import { busyColumns, START, type Job, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import type { TimedRequest } from './request-stream.ts';

/**
 * Chooses a set for the position's pending request, which is known to have a free one. It sees what
 * a player sees in a game, and so not how long any job will last.
 */
export type ServingRule = (rules: Rules, position: Position) => ColumnSet;

/** The choice of the bot `smallest`, for a caller that has no solver to give to a bot. */
export const smallestSet: ServingRule = (rules, position) =>
  freeSets(rules, position.pending[0], busyColumns(position), 1).sets[0];

export class Simulation {
  /** The requests offered so far. */
  arrivals = 0;
  /** Those of them that were turned away. */
  blocked = 0;
  private readonly rules: Rules;
  private position = START;
  /** When each active job ends, by its id. */
  private readonly ends = new Map<number, number>();

  constructor(
    { code, sets }: Instance,
    private readonly choose: ServingRule,
  ) {
    // At most n jobs fit on the servers, so this t never holds a request back.
    this.rules = { code, sets, model: 'async', t: code.n + 1, budget: null };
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
   * Gives the set that serves the request, or null if it is turned away. Requests must come in the
   * order of their times. If the rule's set is illegal, it fails and the request is not counted.
   */
  offer({ time, symbol, duration }: TimedRequest): Result<ColumnSet | null> {
    this.advanceTo(time);
    const asked = play(this.rules, this.position, { type: 'request', symbol });
    if (!asked.ok) return asked;
    if (asked.value.ending) {
      this.arrivals++;
      this.blocked++;
      return ok(null);
    }
    const columns = this.choose(this.rules, asked.value);
    const served = play(this.rules, asked.value, { type: 'serve', columns });
    if (!served.ok) return served;
    this.arrivals++;
    this.position = served.value;
    this.ends.set(served.value.served, time + duration);
    return ok(columns);
  }
}
