import type { ColumnSet } from '../../algebra/column-set.ts';
import type { Move } from '../../game/move.ts';
import { MAX_MENU } from '../../game/shape.ts';
import { menuOf } from '../../solver/structure.ts';
import type { Turn } from '../bot.ts';
import { activeSets } from '../room.ts';

/** Drafts the code's structure, or serves from it. Null if it has no free set, or does not fit a menu. */
export function structureMove(turn: Turn): Move | null {
  const { structure } = turn.solver;
  if (!structure) return null;
  if (turn.rules.model === 'strong') {
    const sets = menuOf(structure);
    return sets.length <= MAX_MENU ? { type: 'menu', sets } : null;
  }
  const busy = new Set(activeSets(turn).flat());
  const sets: ColumnSet[] = [];
  for (const symbol of turn.position.pending) {
    const services = structure.services[symbol - 1];
    const set = services.find((each) => !each.some((column) => busy.has(column)));
    if (!set) return null;
    sets.push(set);
    for (const column of set) busy.add(column);
  }
  return turn.rules.model === 'batch'
    ? { type: 'serve-batch', sets }
    : { type: 'serve', columns: sets[0] };
}
