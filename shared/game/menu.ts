import { avoiding, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import { support, type LinearCode } from '../codes/code.ts';
import { isRecoverySet } from '../codes/decoding.ts';
import type { SetLists } from '../codes/recovery.ts';

/** The symbols for which a set is a minimal recovery set. Over GF(2) there is at most one. */
export function symbolsServed(code: LinearCode, set: ColumnSet): number[] {
  const involved = new Set(set.flatMap((column) => support(code.columns[column - 1])));
  return [...involved].filter((symbol) => isRecoverySet(code, symbol, set)).sort((a, b) => a - b);
}

const listsByMenu = new WeakMap<readonly ColumnSet[], { code: LinearCode; lists: SetLists }>();

/** A menu's sets, one list a symbol. A set stands in the list of every symbol that it serves. */
export function menuLists(code: LinearCode, menu: readonly ColumnSet[]): SetLists {
  const known = listsByMenu.get(menu);
  if (known?.code === code) return known.lists;
  const lists = range(code.k).map((): ColumnSet[] => []);
  for (const set of menu)
    for (const symbol of symbolsServed(code, set)) lists[symbol - 1].push(set);
  listsByMenu.set(menu, { code, lists });
  return lists;
}

/** The sets on the menu that serve the symbol and avoid the busy columns. */
export function freeOnMenu(
  code: LinearCode,
  menu: readonly ColumnSet[],
  symbol: number,
  busy: ReadonlySet<number>,
): ColumnSet[] {
  return menuLists(code, menu)[symbol - 1].filter(avoiding(busy));
}
