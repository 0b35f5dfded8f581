import type { ColumnSet } from '../../algebra/column-set.ts';
import type { Meter } from '../../base/meter.ts';

interface JamQuestion {
  /** The sets that the adversary may put in use. */
  readonly menu: readonly ColumnSet[];
  /** The sets that it must all meet. */
  readonly targets: readonly ColumnSet[];
  /** How many sets it may use. */
  readonly most: number;
  /** Whether they must be pairwise disjoint, as in a game. */
  readonly disjoint: boolean;
  readonly n: number;
}

/**
 * Families of menu sets, by index, that leave none of the targets free: up to `wanted` of them, all
 * of the least size. Some set must meet the first target that is still free, so branch on which.
 */
export function findJams(question: JamQuestion, wanted: number, meter: Meter): number[][] {
  const { menu, targets, most, disjoint, n } = question;
  const users = Array.from({ length: n + 1 }, (): number[] => []);
  targets.forEach((set, target) => set.forEach((column) => users[column].push(target)));
  const meets = menu.map((set) => [...new Set(set.flatMap((column) => users[column]))]);
  const metBy = targets.map((): number[] => []);
  meets.forEach((list, index) => list.forEach((target) => metBy[target].push(index)));
  for (const list of metBy) list.sort((a, b) => meets[b].length - meets[a].length);
  const reach = meets.reduce((best, list) => Math.max(best, list.length), 0);
  meter.spend(n + menu.length * (40 + reach));

  const order = [...targets.keys()].sort((a, b) => metBy[a].length - metBy[b].length);
  const hits = new Int32Array(targets.length);
  const busy = new Uint8Array(n + 1);
  const barred = new Uint8Array(menu.length);
  const family: number[] = [];
  const jams: number[][] = [];

  function extend(free: number, left: number): void {
    if (free === 0) jams.push([...family]);
    if (free === 0 || free > left * reach) return;
    const options = metBy[order.find((target) => !hits[target]) ?? 0];
    const tried: number[] = [];
    meter.spend(8 + options.length);
    for (const index of options) {
      if (jams.length >= wanted || meets[index].length + (left - 1) * reach < free) break;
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

  for (let size = 0; size <= most && jams.length === 0; size++) extend(targets.length, size);
  return jams;
}
