import { intersects } from '../../algebra/column-set.ts';
import type { Budget } from '../../base/budget.ts';
import { Sat } from '../sat/sat.ts';
import type { Stock } from './stock.ts';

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
export type Critic = (chosen: readonly number[], budget: Budget) => Obstacle[];

/** Clauses about which sets are chosen, added as obstacles turn up. */
export class Formula {
  readonly sat: Sat;
  readonly obstacles = new Map<number, Obstacle>();

  /** `variables` has one for each of the smallest sets. Sets may share one; the rest are never chosen. */
  constructor(
    private readonly stock: Stock,
    private readonly variables: readonly number[],
  ) {
    this.sat = new Sat(variables.reduce((a, b) => Math.max(a, b), 0));
  }

  search(critic: Critic, budget: Budget): number[] | null {
    const { sat, variables } = this;
    for (let model = sat.solve(budget); model; model = sat.solve(budget)) {
      const on = new Set(model);
      const chosen = [...variables.keys()].filter((index) => on.has(variables[index]));
      const obstacles = critic(chosen, budget);
      if (obstacles.length === 0) return chosen;
      for (const obstacle of obstacles)
        this.obstacles.set(sat.add(this.clause(obstacle, budget)), obstacle);
      budget.hold(sat.bytes);
    }
    return null;
  }

  private clause({ symbol, busy, weights, limit }: Obstacle, budget: Budget): number[] {
    const { stock, variables } = this;
    const list = stock.lists[symbol - 1].filter((index) => index < variables.length);
    budget.spend(list.length * (2 + busy.length));
    const load = (index: number): number =>
      busy.reduce(
        (sum, other, at) =>
          intersects(stock.sets[index], stock.sets[other]) ? sum + weights[at] : sum,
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
