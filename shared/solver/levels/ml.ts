import { intersects } from '../../algebra/column-set.ts';
import { OutOfBudget, type Budget } from '../../base/budget.ts';
import type { Obstacle } from '../menus/formula.ts';
import { bestPacking, gcd, type Packing } from '../menus/simplex.ts';
import type { Stock } from '../menus/stock.ts';
import { jamObstacles } from './strong.ts';
import { measureServices, type Ratio, type Structure } from '../menus/structure.ts';

/**
 * Once the sets in use are fixed, each request is a linear program of its own: with L scaled to 1,
 * put the most weight on its sets such that no set in use meets more than 1 of it.
 */
function packings(stock: Stock, chosen: readonly number[], budget: Budget): Packing[] {
  return stock.byRequest(chosen).map((own) => {
    const rows = stock
      .pick(chosen)
      .map((set) => own.flatMap((index, at) => (intersects(set, stock.sets[index]) ? [at] : [])));
    return bestPacking(rows, own.length, budget);
  });
}

function exactly(value: bigint): number {
  if (value > Number.MAX_SAFE_INTEGER) throw new OutOfBudget('memory');
  return Number(value);
}

/**
 * Why no multiset on the chosen sets has m/L above the ratio. The dual prices of a request that falls
 * short are the weights: with total W, the services for it bear a load of at most W·L in all, so one
 * of its m bears less than W/ratio. Whole prices are quicker to find, so they are tried first.
 */
export function ratioObstacles(
  stock: Stock,
  chosen: readonly number[],
  { m, L }: Ratio,
  budget: Budget,
): Obstacle[] {
  const jams = jamObstacles(stock, chosen, { most: Math.floor(m / L), disjoint: false }, budget);
  if (jams.length > 0) return jams;
  return packings(stock, chosen, budget).flatMap(({ value, denominator, prices }, request) => {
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
export function structureOn(stock: Stock, chosen: readonly number[], budget: Budget): Structure {
  const solved = packings(stock, chosen, budget);
  const scale = solved.reduce(
    (lcm, { denominator }) => (lcm * denominator) / gcd(lcm, denominator),
    1n,
  );
  const counts = solved.map(({ value, weights, denominator }) => {
    exactly((value * scale) / denominator);
    return weights.map((weight) => Number((weight * scale) / denominator));
  });
  const services = stock
    .byRequest(chosen)
    .map((own, i) => stock.pick(own).filter((_, at) => counts[i][at] > 0));
  return measureServices(
    stock.n,
    services,
    budget,
    counts.map((list) => list.filter(Boolean)),
  );
}
