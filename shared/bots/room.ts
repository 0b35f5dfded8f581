import type { ColumnSet } from '../algebra/column-set.ts';
import { setTable } from '../codes/free-sets.ts';
import { menuLists } from '../game/menu.ts';
import { range } from '../range.ts';
import type { Turn } from './bot.ts';

/**
 * How many free sets each symbol has beside these active ones. In a code with too many sets to list,
 * only those of its structure count, or else the free columns in which the symbol occurs.
 */
export function room({ rules, position, solver }: Turn, active: readonly ColumnSet[]): number[] {
  const { code } = rules;
  const busy = new Uint8Array(code.n + 1);
  for (const set of active) for (const column of set) busy[column] = 1;
  const lists = position.menu
    ? menuLists(code, position.menu)
    : (setTable(rules) ?? solver.structure?.services);
  if (lists)
    return lists.map((sets) => sets.filter((set) => !set.some((column) => busy[column])).length);
  return range(code.k).map(
    (i) => code.columns.filter((column, j) => column[i] && !busy[j + 1]).length,
  );
}

export function activeSets({ position }: Turn): ColumnSet[] {
  return position.active.map((job) => job.columns);
}
