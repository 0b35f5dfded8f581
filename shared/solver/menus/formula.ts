import { intersects } from '../../algebra/column-set.ts';
import type { Meter } from '../../base/meter.ts';
import { Sat } from '../sat/sat.ts';
import type { IndexedSets } from './indexed-sets.ts';

/**
 * Why a choice of sets fails: while it has all the `busy` sets, it needs a set for the symbol whose
 * load is below `limit`. A set's load is the total weight of the busy sets that it meets.
 */
export interface Obstacle {
  /** From 1. */
  readonly symbol: number;
  /** Indices of sets, from 0. */
  readonly busy: readonly number[];
  /** One for each busy set. */
  readonly weights: readonly number[];
  readonly limit: number;
}

/** What is wrong with a choice of sets; nothing if it is good. */
export type ObstacleFinder = (chosen: readonly number[], meter: Meter) => Obstacle[];

/** Clauses about which sets are chosen, added as obstacles turn up. */
export class Formula {
  readonly sat: Sat;
  readonly obstacles = new Map<number, Obstacle>();

  /** `variables` has one for each of the smallest sets. Sets may share one; the rest are never chosen. */
  constructor(
    private readonly indexed: IndexedSets,
    private readonly variables: readonly number[],
  ) {
    this.sat = new Sat(variables.reduce((a, b) => Math.max(a, b), 0));
  }

  search(findObstacles: ObstacleFinder, meter: Meter): number[] | null {
    const { sat, variables } = this;
    for (let model = sat.solve(meter); model; model = sat.solve(meter)) {
      const on = new Set(model);
      const chosen = [...variables.keys()].filter((index) => on.has(variables[index]));
      const obstacles = findObstacles(chosen, meter);
      if (obstacles.length === 0) return chosen;
      for (const obstacle of obstacles)
        this.obstacles.set(sat.add(this.clause(obstacle, meter)), obstacle);
      meter.hold(sat.bytes);
    }
    return null;
  }

  private clause({ symbol, busy, weights, limit }: Obstacle, meter: Meter): number[] {
    const { indexed, variables } = this;
    const list = indexed.lists[symbol - 1].filter((index) => index < variables.length);
    meter.spend(list.length * (2 + busy.length));
    const load = (index: number): number =>
      busy.reduce(
        (sum, other, at) =>
          intersects(indexed.sets[index], indexed.sets[other]) ? sum + weights[at] : sum,
        0,
      );
    const ways = list.filter((index) => load(index) < limit);
    return [
      ...new Set([
        ...busy.map((index) => -variables[index]),
        ...ways.map((index) => variables[index]),
      ]),
    ];
  }
}
