import type { Moved, Table } from '../../shared/protocol.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { Store } from '../store/store.ts';

/** One connection, as the host sees it. */
export interface Visitor {
  readonly connected: boolean;
  /** From now on, the visitor is in the audience of this game. */
  follow(game: string): void;
  unfollow(game: string): void;
}

/** Tells everyone who follows a game. */
export interface Audience {
  moved(event: Moved): void;
  table(table: Table): void;
}

/** All that the host needs from outside. */
export interface Services {
  readonly store: Store;
  readonly solver: SolverPool;
  readonly audience: Audience;
  /** The pause between the moves of two bots. */
  readonly botPaceMs: number;
}
