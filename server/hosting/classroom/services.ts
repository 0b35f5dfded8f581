import type { Result } from '../../../shared/base/result.ts';
import type { Games } from '../games/games.ts';
import type { Peers } from '../games/services.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { ClassStore } from '../store/class-store.ts';
import type { ClassWriter } from '../store/class-writer.ts';

/** Tells every host that a class has changed. Each then reads the store for its own members. */
export interface ClassAudience {
  changed(id: string): void;
}

/** Who is connected to a class. */
export interface Attendance {
  present(id: string): ReadonlySet<string>;
}

/** The other nodes that serve the same store. */
export interface ClassPeers extends Pick<Peers, 'gameChanged'> {
  classChanged(id: string): void;
  /** The students on this node, or null when the class has no member here. */
  setRoll(id: string, students: string[] | null): void;
  /** A class's students on the other nodes. */
  students(id: string): string[];
}

/** All that classes need from outside. */
export interface ClassServices {
  readonly store: ClassStore;
  /** Throws unless the store can save. */
  probeStore(): Promise<void>;
  readonly games: Games;
  readonly solver: SolverPool;
  readonly audience: ClassAudience;
  readonly attendance: Attendance;
  readonly peers?: ClassPeers;
  /** How long a game's end is on show before the return game, and a voter who dropped is waited for. */
  readonly graceMs: number;
}

/** Saves a change to a class, then brings its games and its members up to date. */
export async function change<T>(
  { store, games, audience, peers }: ClassServices,
  id: string,
  work: (transaction: ClassWriter) => Promise<Result<T>>,
): Promise<Result<T>> {
  let touched: Iterable<string> = [];
  const result = await store.change(id, (transaction) => {
    touched = transaction.touched;
    return work(transaction);
  });
  if (!result.ok) return result;
  audience.changed(id);
  for (const game of touched) peers?.gameChanged(game);
  for (const game of touched) await games.refresh(game);
  return result;
}
