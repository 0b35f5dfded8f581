import type { Result } from '../../shared/result.ts';
import type { Host } from '../host/host.ts';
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

/** All that classes need from outside. */
export interface ClassServices {
  readonly store: ClassStore;
  readonly host: Host;
  readonly solver: SolverPool;
  readonly audience: ClassAudience;
  readonly attendance: Attendance;
  /** How long a game's end is on show before the return game, and a voter who dropped is waited for. */
  readonly graceMs: number;
}

/** Saves a change to a class, then brings its games and its members up to date. */
export async function change<T>(
  { store, host, audience }: ClassServices,
  id: string,
  work: (room: ClassWriter) => Promise<Result<T>>,
): Promise<Result<T>> {
  let touched: Iterable<string> = [];
  const result = await store.change(id, (room) => {
    touched = room.touched;
    return work(room);
  });
  if (!result.ok) return result;
  audience.changed(id);
  for (const game of touched) await host.refresh(game);
  return result;
}
