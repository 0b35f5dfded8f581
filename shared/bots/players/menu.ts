import { avoiding, type ColumnSet } from '../../algebra/column-set.ts';
import { attempt, Budget } from '../../budget.ts';
import type { SetLists } from '../../codes/recovery.ts';
import { menuLists } from '../../game/menu.ts';
import type { Move } from '../../game/move.ts';
import { MAX_MENU } from '../../game/shape.ts';
import { longestMenu } from '../../solver/menu-game.ts';
import { menuOf } from '../../solver/structure.ts';
import type { Bot, Turn } from '../bot.ts';
import { activeSets } from '../room.ts';
import { options } from './options.ts';

/** Drafts these sets, or serves from them. Null if none is free, or they are too many for a menu. */
export function moveFrom(services: SetLists | undefined, turn: Turn): Move | null {
  if (!services) return null;
  if (turn.rules.model === 'strong') {
    const sets = menuOf({ services });
    return sets.length <= MAX_MENU ? { type: 'menu', sets } : null;
  }
  const busy = new Set(activeSets(turn).flat());
  const sets: ColumnSet[] = [];
  for (const symbol of turn.position.pending) {
    const set = services[symbol - 1].find(avoiding(busy));
    if (!set) return null;
    sets.push(set);
    for (const column of set) busy.add(column);
  }
  return turn.rules.model === 'batch'
    ? { type: 'serve-batch', sets }
    : { type: 'serve', columns: sets[0] };
}

/** The code's structure if it holds t, or else the menu that holds most. */
function repertoire({ rules: { code, t }, solver, limits }: Turn): SetLists | undefined {
  const sets = solver.structureHolds(t, [])
    ? null
    : attempt(() => longestMenu(solver, t, new Budget(limits)));
  return sets ? menuLists(code, sets) : solver.structure?.services;
}

/** Takes the first free set on its menu, and leaves the menu only when that has none. */
export const menu: Bot = (turn) => moveFrom(repertoire(turn), turn) ?? options(turn);
