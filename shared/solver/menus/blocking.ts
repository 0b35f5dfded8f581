// Finds blocking families: sets from a menu that together meet every target set. When the targets
// are the menu's sets for one request, disjoint blocking sets in use leave that request unserved,
// which breaks the extension property that Definition IV.15 of the paper asks of a menu.
//
// It is a hitting set search with iterative deepening. Some set of the family must meet a given
// target that is still free, so branching on that set misses nothing. A set that has been tried is
// barred from the later branches, which would only find the same families again. A branch is cut
// when the sets left to add could not meet all the free targets even if each met as many as any set
// does.

import type { ColumnSet } from '../../algebra/column-set.ts';
import type { Meter } from '../../base/meter.ts';

interface BlockingQuestion {
  /** The sets that the adversary may put in use. */
  readonly menu: readonly ColumnSet[];
  /** The sets that must all be met. */
  readonly targets: readonly ColumnSet[];
  /** The greatest size of a family. */
  readonly most: number;
  /** Whether a family's sets must be pairwise disjoint, as in a game. */
  readonly disjoint: boolean;
  readonly n: number;
}

/** Up to `wanted` blocking families, all of the least size, as indices into the menu. */
export function findBlockingFamilies(
  question: BlockingQuestion,
  wanted: number,
  meter: Meter,
): number[][] {
  const { menu, targets, most, disjoint, n } = question;
  const users = Array.from({ length: n + 1 }, (): number[] => []);
  targets.forEach((set, target) => set.forEach((column) => users[column].push(target)));
  const meets = menu.map((set) => [...new Set(set.flatMap((column) => users[column]))]);
  const metBy = targets.map((): number[] => []);
  meets.forEach((list, index) => list.forEach((target) => metBy[target].push(index)));
  for (const list of metBy) list.sort((a, b) => meets[b].length - meets[a].length);
  const mostMet = meets.reduce((best, list) => Math.max(best, list.length), 0);
  meter.spend(n + menu.length * (40 + mostMet));

  const order = [...targets.keys()].sort((a, b) => metBy[a].length - metBy[b].length);
  const hits = new Int32Array(targets.length);
  const busy = new Uint8Array(n + 1);
  const barred = new Uint8Array(menu.length);
  const family: number[] = [];
  const found: number[][] = [];

  function extend(free: number, left: number): void {
    if (free === 0) found.push([...family]);
    if (free === 0 || free > left * mostMet) return;
    const options = metBy[order.find((target) => !hits[target]) ?? 0];
    const tried: number[] = [];
    meter.spend(8 + options.length);
    for (const index of options) {
      if (found.length >= wanted || meets[index].length + (left - 1) * mostMet < free) break;
      if (barred[index] || (disjoint && menu[index].some((column) => busy[column]))) continue;
      let met = 0;
      meter.spend(meets[index].length);
      for (const target of meets[index]) if (hits[target]++ === 0) met++;
      for (const column of menu[index]) busy[column]++;
      family.push(index);
      extend(free - met, left - 1);
      family.pop();
      for (const column of menu[index]) busy[column]--;
      for (const target of meets[index]) hits[target]--;
      barred[index] = 1;
      tried.push(index);
    }
    for (const index of tried) barred[index] = 0;
  }

  for (let size = 0; size <= most && found.length === 0; size++) extend(targets.length, size);
  return found;
}
