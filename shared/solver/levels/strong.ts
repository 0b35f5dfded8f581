import type { Budget } from '../../base/budget.ts';
import { findJams } from '../menus/jams.ts';
import type { Obstacle } from '../menus/formula.ts';
import type { Stock } from '../menus/stock.ts';

const JAMS_PER_REQUEST = 4;

/**
 * Families of at most `most` chosen sets that leave a request no chosen set. With `disjoint` and
 * most = t − 1, there is none exactly when the chosen sets are a menu for t.
 */
export function jamObstacles(
  stock: Stock,
  chosen: readonly number[],
  { most, disjoint }: { readonly most: number; readonly disjoint: boolean },
  budget: Budget,
): Obstacle[] {
  const menu = stock.pick(chosen);
  return stock.byRequest(chosen).flatMap((own, request) => {
    const question = { menu, targets: stock.pick(own), most, disjoint, n: stock.n };
    return findJams(question, JAMS_PER_REQUEST, budget).map((jam) => ({
      symbol: request + 1,
      busy: jam.map((index) => chosen[index]),
      weights: jam.map(() => 1),
      limit: 1,
    }));
  });
}
