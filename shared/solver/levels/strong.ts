import type { Meter } from '../../base/meter.ts';
import type { Obstacle } from '../menus/formula.ts';
import { findJams } from '../menus/jams.ts';
import type { IndexedSets } from '../menus/indexed-sets.ts';

const JAMS_PER_REQUEST = 4;

/**
 * Families of at most `most` chosen sets that leave a request no chosen set. With `disjoint` and
 * most = t − 1, there is none exactly when the chosen sets are a menu for t.
 */
export function jamObstacles(
  indexed: IndexedSets,
  chosen: readonly number[],
  { most, disjoint }: { readonly most: number; readonly disjoint: boolean },
  meter: Meter,
): Obstacle[] {
  const menu = indexed.pick(chosen);
  return indexed.byRequest(chosen).flatMap((own, request) => {
    const question = { menu, targets: indexed.pick(own), most, disjoint, n: indexed.n };
    return findJams(question, JAMS_PER_REQUEST, meter).map((jam) => ({
      symbol: request + 1,
      busy: jam.map((index) => chosen[index]),
      weights: jam.map(() => 1),
      limit: 1,
    }));
  });
}
