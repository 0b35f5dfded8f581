import { avoiding, type ColumnSet } from '../../algebra/column-set.ts';
import { freeSets } from '../../codes/free-sets.ts';
import type { Move } from '../../game/move.ts';
import { MAX_MENU } from '../../game/shape.ts';
import { oneTo } from '../../range.ts';
import type { Turn } from '../bot.ts';

/** The menu of a bot that thinks in single sets: those it would choose for each symbol, t times over. */
export function draft({ rules }: Turn, choose: (free: readonly ColumnSet[]) => ColumnSet): Move {
  const menu: ColumnSet[] = [];
  for (const symbol of oneTo(rules.code.k)) {
    const busy = new Set<number>();
    let free = freeSets(rules, symbol).sets;
    for (let taken = 0; taken < rules.t && free.length > 0 && menu.length < MAX_MENU; taken++) {
      const set = choose(free);
      menu.push(set);
      for (const column of set) busy.add(column);
      free = free.filter(avoiding(busy));
    }
  }
  return { type: 'menu', sets: menu };
}
