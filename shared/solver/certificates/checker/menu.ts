import { intersects, type ColumnSet } from '../../../algebra/column-set.ts';
import type { Rung } from '../../ladder.ts';
import type { EvidenceOf } from '../format.ts';
import { reject } from './flaw.ts';
import { familyText, type LegalSets } from './legal-sets.ts';

/** No t − 1 or fewer disjoint sets of the menu may meet all its sets for one request. */
export function checkMenu(legal: LegalSets, t: number, { menu }: EvidenceOf<'menu'>): Rung {
  function block(symbol: number, busy: ColumnSet[], free: ColumnSet[], options: ColumnSet[]): void {
    if (free.length === 0)
      reject(`With ${familyText(busy)} in use, the menu has no free set for request ${symbol}.`);
    if (busy.length === t - 1) return;
    // To block the request, some set must meet its first free one. Each is tried once.
    let untried = options;
    for (const pick of options.filter((set) => intersects(set, free[0]))) {
      legal.budget.spend(untried.length + free.length);
      const misses = (set: ColumnSet): boolean => !intersects(set, pick);
      untried = untried.filter((set) => set !== pick);
      block(symbol, [...busy, pick], free.filter(misses), untried.filter(misses));
    }
  }
  const own = legal.symbols.map((): ColumnSet[] => []);
  for (const set of menu) for (const symbol of legal.symbolsOf(set)) own[symbol - 1].push(set);
  for (const symbol of legal.symbols) block(symbol, [], own[symbol - 1], [...menu]);
  return 'strong';
}
