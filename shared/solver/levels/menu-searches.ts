import type { ColumnSet } from '../../algebra/column-set.ts';
import { attempt, type Budget } from '../../base/budget.ts';
import { distinctServices, type CaseSplit } from './distinct.ts';
import { ratioObstacles, structureOn } from './ml.ts';
import { jamObstacles } from './strong.ts';
import { measureServices, menuOf, type Ratio, type Structure } from '../menus/structure.ts';
import { Selection, type Refutation } from '../menus/selection.ts';
import type { Critic } from '../menus/formula.ts';
import { narrowings } from './narrowings.ts';
import type { Searches } from './searches.ts';
import { Stock } from '../menus/stock.ts';

/** For each L from 1, until a symbol has too few sets to give m. */
export type DistinctRefutation = readonly CaseSplit[];

/** A no. Its proof is put together only when asked for. */
export interface Refuted<Proof> {
  refute(): Proof;
}

const EASY_STEPS = 300_000;

/** The searches for a menu or a structure on one code, with what they keep between questions. */
export class MenuSearches {
  private readonly selections = new Map<string, Selection>();
  private readonly splits = new Map<string, CaseSplit>();
  private readonly easy = new Map<number, Structure | null>();
  private readonly stock: Stock;
  private readonly narrowings: readonly (readonly number[])[];

  constructor(searches: Searches, budget: Budget) {
    this.stock = new Stock(searches.system.setting, budget);
    this.narrowings = narrowings(this.stock, searches, budget);
  }

  get bytes(): number {
    const clauses = [...this.selections.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    const cases = [...this.splits.values()].reduce((sum, { length }) => sum + 64 * length, 0);
    return 200 * this.stock.sets.length + clauses + cases;
  }

  /** A menu for t. */
  menu(t: number, budget: Budget): { menu: ColumnSet[] } | Refuted<Refutation> {
    const { stock } = this;
    const easy = this.easyStructure({ m: t - 1, L: 1 }, budget);
    if (easy) return { menu: menuOf(easy) };
    const critic: Critic = (sets, part) =>
      jamObstacles(stock, sets, { most: t - 1, disjoint: true }, part);
    const selection = this.selection(`menu ${t}`, critic);
    const chosen = selection.search(budget);
    return chosen ? { menu: stock.pick(chosen) } : { refute: () => selection.refutation() };
  }

  /** A multiset of services whose m/L is above a ratio. */
  structure(above: Ratio, budget: Budget): { structure: Structure } | Refuted<Refutation> {
    const { stock } = this;
    const easy = this.easyStructure(above, budget);
    if (easy) return { structure: easy };
    const critic: Critic = (sets, part) => ratioObstacles(stock, sets, above, part);
    const selection = this.selection(`structure ${above.m / above.L}`, critic);
    const chosen = selection.search(budget);
    return chosen
      ? { structure: structureOn(stock, chosen, budget) }
      : { refute: () => selection.refutation() };
  }

  /** A set of services, none repeated, whose m/L is above a ratio. */
  distinct(above: Ratio, budget: Budget): { structure: Structure } | Refuted<DistinctRefutation> {
    const lists = this.stock.lists.map((list) => this.stock.pick(list));
    const fewest = Math.min(...lists.map((list) => list.length));
    const splits: CaseSplit[] = [];
    for (let L = 1; ; L++) {
      const m = Math.floor((above.m * L) / above.L) + 1;
      if (m > fewest) return { refute: () => splits };
      const cases = this.splits.get(`${m}/${L}`);
      const found = cases ? { cases } : distinctServices(lists, { m, L }, budget);
      if ('services' in found)
        return { structure: measureServices(this.stock.n, found.services, budget) };
      this.splits.set(`${m}/${L}`, found.cases);
      splits.push(found.cases);
    }
  }

  /** Counting often finds a structure with a small L at once, where clauses take long. */
  private easyStructure(above: Ratio, budget: Budget): Structure | null {
    const key = above.m / above.L;
    if (!this.easy.has(key)) {
      const found = attempt(() => this.distinct(above, budget.part(EASY_STEPS)));
      budget.check();
      this.easy.set(key, found && 'structure' in found ? found.structure : null);
    }
    return this.easy.get(key) ?? null;
  }

  private selection(key: string, critic: Critic): Selection {
    const selection =
      this.selections.get(key) ?? new Selection(this.stock, this.narrowings, critic);
    this.selections.set(key, selection);
    return selection;
  }
}
