import { setText, type ColumnSet } from '../algebra/column-set.ts';
import type { Side } from './move.ts';
import type { Rules } from './rules.ts';

/** A request being served. Jobs are numbered from 1 in the order served. */
export interface Job {
  readonly id: number;
  readonly symbol: number;
  readonly columns: ColumnSet;
}

export interface Ending {
  readonly winner: Side;
  /**
   * `served`: all t requests are. `survived`: the adversary's moves ran out, which proves nothing
   * about the endless game. `blocked`: what is pending cannot be served.
   */
  readonly reason: 'served' | 'survived' | 'blocked' | 'resigned';
}

export interface Position {
  /** The jobs that hold servers, oldest first. */
  readonly active: readonly Job[];
  /** The requests that wait for the player: one, or a whole batch. */
  readonly pending: readonly number[];
  /** Requests served so far, finished or not. */
  readonly served: number;
  /** Moves that the adversary has made. */
  readonly spent: number;
  /** In `strong`, the player's menu once it is drafted. */
  readonly menu: readonly ColumnSet[] | null;
  readonly ending: Ending | null;
}

export const START: Position = {
  active: [],
  pending: [],
  served: 0,
  spent: 0,
  menu: null,
  ending: null,
};

/** A copy with some fields replaced. They are listed because repeated object spreading is slow. */
export function changed(position: Position, changes: Partial<Position>): Position {
  const {
    active = position.active,
    pending = position.pending,
    served = position.served,
    spent = position.spent,
    menu = position.menu,
    ending = position.ending,
  } = changes;
  return { active, pending, served, spent, menu, ending };
}

/** Who moves next; null once the game is over. */
export function turnOf(rules: Rules, position: Position): Side | null {
  if (position.ending) return null;
  if (rules.model === 'strong') return position.menu ? 'adversary' : 'player';
  return position.pending.length > 0 ? 'player' : 'adversary';
}

export function busyColumns({ active }: Pick<Position, 'active'>): Set<number> {
  const busy = new Set<number>();
  for (const job of active) for (const column of job.columns) busy.add(column);
  return busy;
}

/** Equal for positions with the same active sets, in whichever order they were served. */
export function familyKey({ active }: Position): string {
  return active
    .map((job) => setText(job.columns))
    .sort()
    .join('');
}

/** The adversary's moves left in the budget; Infinity without one. */
export function movesLeft(rules: Rules, position: Position): number {
  return (rules.budget ?? Infinity) - position.spent;
}
