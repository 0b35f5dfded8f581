import { intersects } from '../../algebra/column-set.ts';
import { LimitReached, type Meter } from '../../base/meter.ts';
import type { Obstacle } from '../menus/formula.ts';
import type { IndexedSets } from '../menus/indexed-sets.ts';
import { bestPacking, gcd, type Packing } from '../menus/simplex.ts';
import { measureServices, type Ratio, type Structure } from '../menus/structure.ts';
import { jamObstacles } from './strong.ts';

/**
 * Once the sets in use are fixed, each request is a linear program of its own: with L scaled to 1,
 * put the most weight on its sets such that no set in use meets more than 1 of it.
 */
function packings(indexed: IndexedSets, chosen: readonly number[], meter: Meter): Packing[] {
  return indexed.byRequest(chosen).map((own) => {
    const rows = indexed
      .pick(chosen)
      .map((set) => own.flatMap((index, at) => (intersects(set, indexed.sets[index]) ? [at] : [])));
    return bestPacking(rows, own.length, meter);
  });
}

function exactly(value: bigint): number {
  if (value > Number.MAX_SAFE_INTEGER) throw new LimitReached('memory');
  return Number(value);
}

/**
 * Why no multiset on the chosen sets has m/L above the ratio. The dual prices of a request that falls
 * short are the weights: with total W, the services for it bear a load of at most W·L in all, so one
 * of its m bears less than W/ratio. Whole prices are quicker to find, so they are tried first.
 */
export function ratioObstacles(
  indexed: IndexedSets,
  chosen: readonly number[],
  { m, L }: Ratio,
  meter: Meter,
): Obstacle[] {
  const jams = jamObstacles(indexed, chosen, { most: Math.floor(m / L), disjoint: false }, meter);
  if (jams.length > 0) return jams;
  return packings(indexed, chosen, meter).flatMap(({ value, denominator, prices }, request) => {
    if (value * BigInt(L) > denominator * BigInt(m)) return [];
    exactly(value);
    return {
      symbol: request + 1,
      busy: chosen.filter((_, at) => prices[at] > 0n),
      weights: prices.filter((price) => price > 0n).map(Number),
      limit: Number((value * BigInt(L) + BigInt(m - 1)) / BigInt(m)),
    };
  });
}

/** The best multiset of services on the chosen sets. */
export function structureOn(
  indexed: IndexedSets,
  chosen: readonly number[],
  meter: Meter,
): Structure {
  const solved = packings(indexed, chosen, meter);
  const scale = solved.reduce(
    (lcm, { denominator }) => (lcm * denominator) / gcd(lcm, denominator),
    1n,
  );
  const counts = solved.map(({ value, weights, denominator }) => {
    exactly((value * scale) / denominator);
    return weights.map((weight) => Number((weight * scale) / denominator));
  });
  const services = indexed
    .byRequest(chosen)
    .map((own, i) => indexed.pick(own).filter((_, at) => counts[i][at] > 0));
  return measureServices(
    indexed.n,
    services,
    meter,
    counts.map((list) => list.filter(Boolean)),
  );
}
