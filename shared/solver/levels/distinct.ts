// Looks for an (m,L) structure (Definition IV.19 of the paper) in which no service is repeated, for
// one given m and L. Example IV.22 shows that this is stricter than allowing a multiset.
//
// It is a branch and bound search that leaves out or includes one service at a time. Including a
// service never lowers the number that another excludes, so a service that would break the bound L
// can be ruled out for the whole branch. A branch is closed when an upper bound on the services of
// some symbol is below m. The branches cover every set of services, and are recorded as the proof
// of a no.

import { intersects } from '../../algebra/column-set.ts';
import { range } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import type { SetLists } from '../../codes/recovery.ts';
import type { Ratio } from '../menus/structure.ts';

/**
 * The tree of a failed search, in preorder. Services are numbered from 1, symbol by symbol.
 * - A number splits on that service: first come the cases without it, then those with it.
 * - A list [symbol, …services] closes a case, because the symbol cannot reach m services. The bound
 *   is the sum of the services that the symbol has, those that it could still add within L and that
 *   meet no listed service, and the further exclusions that L allows each listed service.
 */
export type CaseSplit = readonly (number | readonly number[])[];

const MOST_SERVICES = 2000;
const [OPEN, IN, OUT] = range(3);

/** A set of services with m for each symbol and exclusions within L, or the proof of a no. */
export function distinctServices(
  lists: SetLists,
  { m, L }: Ratio,
  meter: Meter,
): { services: SetLists } | { cases: CaseSplit } {
  const k = lists.length;
  const sets = lists.flat();
  // The recursion is up to one call deep for each service, so this protects the stack.
  if (sets.length > MOST_SERVICES) meter.stop('memory');
  meter.spend(sets.length ** 2);
  const symbols = lists.flatMap((list, symbol) => list.map(() => symbol));
  const all = range(sets.length);
  const own = range(k).map((symbol) => all.filter((service) => symbols[service] === symbol));
  const meets = sets.map((set) => Uint8Array.from(sets, (other) => Number(intersects(set, other))));
  const neighbours = meets.map((row) => all.filter((other) => row[other]));
  const status = new Uint8Array(sets.length);
  /** For each service and symbol, how many of the symbol's services in use it excludes. */
  const loads = new Int32Array(sets.length * k);
  const counts = new Int32Array(k);
  const used: number[] = [];
  const cases: (number | number[])[] = [];

  function canAdd(service: number): boolean {
    const symbol = symbols[service];
    if (status[service] !== OPEN || loads[service * k + symbol] >= L) return false;
    for (let other = 0; other < k; other++) if (loads[service * k + other] > L) return false;
    return used.every((other) => !meets[other][service] || loads[other * k + symbol] < L);
  }

  /** A bound on the services that the symbol can reach, and the services in use that give it. */
  function upperBound(symbol: number, addable: readonly number[]): { most: number; by: number[] } {
    let rest = addable;
    let most = counts[symbol] + rest.length;
    const by: number[] = [];
    for (;;) {
      meter.spend((used.length + 2) * (rest.length + 2));
      const savings = used.map((service) =>
        rest.reduce((sum, other) => sum + meets[service][other], loads[service * k + symbol] - L),
      );
      const saving = Math.max(0, ...savings);
      if (saving === 0 || most < m) return { most, by };
      const service = used[savings.indexOf(saving)];
      most -= saving;
      by.push(service + 1);
      rest = rest.filter((other) => !meets[service][other]);
    }
  }

  function count(service: number, change: number): void {
    counts[symbols[service]] += change;
    for (const other of neighbours[service]) loads[other * k + symbols[service]] += change;
  }

  function search(): boolean {
    let next = -1;
    let tightest = Infinity;
    meter.spend(sets.length);
    for (const symbol of range(k).filter((each) => counts[each] < m)) {
      const addable = own[symbol].filter(canAdd);
      const { most, by } = upperBound(symbol, addable);
      if (most < m) {
        meter.hold(64 * cases.push([symbol + 1, ...by]));
        return false;
      }
      // Leaving out the largest sets first finds structures made of small sets early.
      if (most < tightest) [next, tightest] = [addable[addable.length - 1], most];
    }
    if (next < 0) return true;
    cases.push(next + 1);
    status[next] = OUT;
    if (search()) return true;
    status[next] = IN;
    used.push(next);
    count(next, 1);
    if (search()) return true;
    count(next, -1);
    used.pop();
    status[next] = OPEN;
    return false;
  }

  if (!search()) return { cases };
  const chosen = own.map((list) => list.filter((service) => status[service] === IN));
  return { services: chosen.map((list) => list.map((service) => sets[service])) };
}
