// Tests whether a choice of sets is a menu for t, which is the `strong` level (Definitions IV.15
// and IV.16 of the paper, equivalent by Theorem IV.17), and gives obstacles if it is not.
//
// A choice fails exactly when at most t − 1 disjoint chosen sets block a request, by meeting every
// chosen set for it. Any valid menu must then omit one of the blocking sets, or have a set for the
// request that avoids them all. That is an obstacle with weights of 1 and a limit of 1.

import type { Meter } from '../../base/meter.ts';
import { findBlockingFamilies } from '../menus/blocking.ts';
import type { Obstacle } from '../menus/formula.ts';
import type { IndexedSets } from '../menus/indexed-sets.ts';

const FAMILIES_PER_REQUEST = 4;

/**
 * Obstacles from the families of at most `most` chosen sets that block a request. With `disjoint`
 * and most = t − 1, there are none exactly when the chosen sets are a menu for t.
 */
export function blockingObstacles(
  indexed: IndexedSets,
  chosen: readonly number[],
  { most, disjoint }: { readonly most: number; readonly disjoint: boolean },
  meter: Meter,
): Obstacle[] {
  const menu = indexed.pick(chosen);
  return indexed.byRequest(chosen).flatMap((own, request) => {
    const question = { menu, targets: indexed.pick(own), most, disjoint, n: indexed.n };
    return findBlockingFamilies(question, FAMILIES_PER_REQUEST, meter).map((family) => ({
      symbol: request + 1,
      busy: family.map((index) => chosen[index]),
      weights: family.map(() => 1),
      limit: 1,
    }));
  });
}
