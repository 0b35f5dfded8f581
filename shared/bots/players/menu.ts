import type { ColumnSet } from '../../algebra/column-set.ts';
import type { Move } from '../../game/move.ts';
import type { Turn } from '../bot.ts';
import { activeSets } from '../room.ts';

/** Serves what is pending from the code's structure, or gives null if that has no free set. */
export function structureMove(turn: Turn): Move | null {
  const busy = new Set(activeSets(turn).flat());
  const sets: ColumnSet[] = [];
  for (const symbol of turn.position.pending) {
    const services = turn.solver.structure?.services[symbol - 1];
    const set = services?.find((each) => !each.some((column) => busy.has(column)));
    if (!set) return null;
    sets.push(set);
    for (const column of set) busy.add(column);
  }
  if (sets.length === 0) return null;
  return turn.rules.model === 'batch'
    ? { type: 'serve-batch', sets }
    : { type: 'serve', columns: sets[0] };
}
