// Searches for a good choice of sets by adding clauses on demand. The SAT solver proposes a choice,
// an `ObstacleFinder` tests it, and each obstacle found becomes a clause.
//
// Every good choice satisfies an obstacle's clause, and the proposed choice does not
// (levels/strong.ts and levels/ml.ts say why). So no choice is proposed twice, and if the clauses
// become unsatisfiable, no good choice can be expressed in the formula's variables.

import { intersects, type ColumnSet } from '../../algebra/column-set.ts';
import type { Meter } from '../../base/meter.ts';
import { Sat } from '../sat/sat.ts';
import type { IndexedSets } from './indexed-sets.ts';

/**
 * A condition that every good choice meets: if it has all the `busy` sets, it also has a set for
 * the symbol whose load is below `limit`. The load of a set is the total weight of the busy sets
 * that it meets.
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

/** Gives obstacles that the choice violates, or none if the choice is good. */
export type ObstacleFinder = (chosen: readonly number[], meter: Meter) => Obstacle[];

export class Formula {
  readonly sat: Sat;
  /** The obstacle behind each clause, by the number of the clause. */
  readonly obstacles = new Map<number, Obstacle>();

  /**
   * `variables` gives the variable of each set in a prefix of `indexed.sets`. Several sets may
   * share a variable, and the sets beyond the prefix are never chosen.
   */
  constructor(
    private readonly indexed: IndexedSets,
    private readonly variables: readonly number[],
    private readonly findObstacles: ObstacleFinder,
  ) {
    this.sat = new Sat(variables.reduce((a, b) => Math.max(a, b), 0));
  }

  /** The indices of the sets of a good choice, or null if the formula allows none. */
  search(meter: Meter): number[] | null {
    const { sat, variables } = this;
    for (let model = sat.solve(meter); model; model = sat.solve(meter)) {
      const on = new Set(model);
      const chosen = [...variables.keys()].filter((index) => on.has(variables[index]));
      const obstacles = this.findObstacles(chosen, meter);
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
    const busySets = indexed.pick(busy);
    const load = (set: ColumnSet): number =>
      busySets.reduce((sum, other, at) => (intersects(set, other) ? sum + weights[at] : sum), 0);
    const candidates = list.filter((index) => load(indexed.sets[index]) < limit);
    const omitted = busy.map((index) => -variables[index]);
    return [...new Set([...omitted, ...candidates.map((index) => variables[index])])];
  }
}
