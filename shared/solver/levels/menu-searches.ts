import type { ColumnSet } from '../../algebra/column-set.ts';
import { attempt, type Meter } from '../../base/meter.ts';
import type { ObstacleFinder } from '../menus/formula.ts';
import { IndexedSets } from '../menus/indexed-sets.ts';
import { Selection, type Refutation } from '../menus/selection.ts';
import { measureServices, menuOf, type Ratio, type Structure } from '../menus/structure.ts';
import { distinctServices, type CaseSplit } from './distinct.ts';
import { ratioObstacles, structureOn } from './ml.ts';
import { narrowings } from './narrowings.ts';
import type { Searches } from './searches.ts';
import { jamObstacles } from './strong.ts';

/** For each L from 1, until a symbol has too few sets to give m. */
type DistinctRefutation = readonly CaseSplit[];

/** A no. Its proof is put together only when asked for. */
interface Refuted<Proof> {
  refute(): Proof;
}

const EASY_STEPS = 300_000;

/** The searches for a menu or a structure on one code, with what they keep between questions. */
export class MenuSearches {
  private readonly selections = new Map<string, Selection>();
  private readonly splits = new Map<string, CaseSplit>();
  private readonly easy = new Map<number, Structure | null>();
  private readonly indexed: IndexedSets;
  private readonly narrowings: readonly (readonly number[])[];

  constructor(searches: Searches, meter: Meter) {
    this.indexed = new IndexedSets(searches.system.instance, meter);
    this.narrowings = narrowings(this.indexed, searches, meter);
  }

  get bytes(): number {
    const clauses = [...this.selections.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    const cases = [...this.splits.values()].reduce((sum, { length }) => sum + 64 * length, 0);
    return 200 * this.indexed.sets.length + clauses + cases;
  }

  /** A menu for t. */
  menu(t: number, meter: Meter): { menu: ColumnSet[] } | Refuted<Refutation> {
    const { indexed } = this;
    const easy = this.easyStructure({ m: t - 1, L: 1 }, meter);
    if (easy) return { menu: menuOf(easy) };
    const findObstacles: ObstacleFinder = (sets, part) =>
      jamObstacles(indexed, sets, { most: t - 1, disjoint: true }, part);
    const selection = this.selection(`menu ${t}`, findObstacles);
    const chosen = selection.search(meter);
    return chosen ? { menu: indexed.pick(chosen) } : { refute: () => selection.refutation() };
  }

  /** A multiset of services whose m/L is above a ratio. */
  structure(above: Ratio, meter: Meter): { structure: Structure } | Refuted<Refutation> {
    const { indexed } = this;
    const easy = this.easyStructure(above, meter);
    if (easy) return { structure: easy };
    const findObstacles: ObstacleFinder = (sets, part) =>
      ratioObstacles(indexed, sets, above, part);
    const selection = this.selection(`structure ${above.m / above.L}`, findObstacles);
    const chosen = selection.search(meter);
    return chosen
      ? { structure: structureOn(indexed, chosen, meter) }
      : { refute: () => selection.refutation() };
  }

  /** A set of services, none repeated, whose m/L is above a ratio. */
  distinct(above: Ratio, meter: Meter): { structure: Structure } | Refuted<DistinctRefutation> {
    const lists = this.indexed.lists.map((list) => this.indexed.pick(list));
    const fewest = Math.min(...lists.map((list) => list.length));
    const splits: CaseSplit[] = [];
    for (let L = 1; ; L++) {
      const m = Math.floor((above.m * L) / above.L) + 1;
      if (m > fewest) return { refute: () => splits };
      const cases = this.splits.get(`${m}/${L}`);
      const found = cases ? { cases } : distinctServices(lists, { m, L }, meter);
      if ('services' in found)
        return { structure: measureServices(this.indexed.n, found.services, meter) };
      this.splits.set(`${m}/${L}`, found.cases);
      splits.push(found.cases);
    }
  }

  /** Counting often finds a structure with a small L at once, where clauses take long. */
  private easyStructure(above: Ratio, meter: Meter): Structure | null {
    const key = above.m / above.L;
    if (!this.easy.has(key)) {
      const found = attempt(() => this.distinct(above, meter.part(EASY_STEPS)));
      meter.check();
      this.easy.set(key, found && 'structure' in found ? found.structure : null);
    }
    return this.easy.get(key) ?? null;
  }

  private selection(key: string, findObstacles: ObstacleFinder): Selection {
    const selection =
      this.selections.get(key) ?? new Selection(this.indexed, this.narrowings, findObstacles);
    this.selections.set(key, selection);
    return selection;
  }
}
