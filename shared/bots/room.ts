import { compareSets, type ColumnSet } from '../algebra/column-set.ts';
import { setTable } from '../codes/free-sets.ts';
import type { SetLists } from '../codes/recovery.ts';
import { menuLists } from '../game/menu.ts';
import { range } from '../range.ts';
import type { Turn } from './bot.ts';

/** The sets on the menu, or all legal sets, or in a code with too many to list those of its structure. */
export function knownSets({ rules, position, solver }: Turn): SetLists | undefined {
  return position.menu
    ? menuLists(rules.code, position.menu)
    : (setTable(rules) ?? solver.structure?.services);
}

/** How many known sets each symbol has free beside these active ones; with none known, how many columns. */
export function room(turn: Turn, active: readonly ColumnSet[]): number[] {
  const { code } = turn.rules;
  const busy = new Uint8Array(code.n + 1);
  for (const set of active) for (const column of set) busy[column] = 1;
  const lists = knownSets(turn);
  if (lists)
    return lists.map((sets) => sets.filter((set) => !set.some((column) => busy[column])).length);
  return range(code.k).map(
    (i) => code.columns.filter((column, j) => column[i] && !busy[j + 1]).length,
  );
}

/** In a fixed order, so that no bot's move depends on which job came first. */
export function activeSets({ position }: Turn): ColumnSet[] {
  return position.active.map((job) => job.columns).sort(compareSets);
}
