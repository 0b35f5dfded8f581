import type { Result } from '../../../shared/base/result.ts';
import type { Games } from '../games/games.ts';
import type { Peers } from '../games/services.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { ClassStore } from '../store/class-store.ts';
import type { ClassWriter } from '../store/class-writer.ts';

/** The connections to classes, on all nodes. */
export interface ClassSubscribers {
  /** Call once a change to a class is saved. Each node then reads it and sends new views. */
  notify(id: string): void;
  /** The ids of the students who are connected. */
  present(id: string): ReadonlySet<string>;
}

/** The other nodes that serve the same store. */
export interface ClassPeers extends Pick<Peers, 'gameChanged'> {
  classChanged(id: string): void;
  /** Publishes the students connected to this node, or null if nobody in the class is. */
  setStudents(id: string, students: string[] | null): void;
  /** A class's students on the other nodes. */
  remoteStudents(id: string): string[];
}

/** What classes need from the rest of the server. */
export interface ClassServices {
  readonly store: ClassStore;
  /** Throws unless the store can save. */
  probeStore(): Promise<void>;
  readonly games: Games;
  readonly solver: SolverPool;
  readonly subscribers: ClassSubscribers;
  readonly peers?: ClassPeers;
  /**
   * How long a finished game is shown before its return game, and how long a vote waits for a
   * student who has disconnected.
   */
  readonly graceMs: number;
}

/** Saves a change to a class, then brings its games and its connections up to date. */
export async function change<T>(
  { store, games, subscribers, peers }: ClassServices,
  id: string,
  work: (tx: ClassWriter) => Promise<Result<T>>,
): Promise<Result<T>> {
  let touched: Iterable<string> = [];
  const result = await store.change(id, (tx) => {
    touched = tx.touched;
    return work(tx);
  });
  if (!result.ok) return result;
  subscribers.notify(id);
  for (const game of touched) peers?.gameChanged(game);
  for (const game of touched) await games.refresh(game);
  return result;
}
