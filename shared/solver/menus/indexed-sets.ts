// Numbers all the legal recovery sets (Definition III.1 of the paper) for the searches that choose
// sets before play. Unlike the set system of the game searches, it does not merge columns into
// pools: that would lose the menus that use one of two equal columns and not the other.

import { setText, type ColumnSet } from '../../algebra/column-set.ts';
import type { Meter } from '../../base/meter.ts';
import type { Instance } from '../../codes/free-sets.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { menuOf } from './structure.ts';

export class IndexedSets {
  readonly n: number;
  /** Smallest first. */
  readonly sets: readonly ColumnSet[];
  /** For each request, from 0, the indices of its sets. */
  readonly lists: readonly (readonly number[])[];
  private readonly indices: ReadonlyMap<string, number>;

  constructor({ code, sets: rule }: Instance, meter: Meter) {
    const services = recoverySets(code, rule, meter);
    this.n = code.n;
    this.sets = menuOf({ services });
    this.indices = new Map(this.sets.map((set, index) => [setText(set), index]));
    this.lists = services.map((list) => list.map((set) => this.indexOf(set)));
  }

  indexOf(set: ColumnSet): number {
    return this.indices.get(setText(set)) ?? -1;
  }

  pick(indices: readonly number[]): ColumnSet[] {
    return indices.map((index) => this.sets[index]);
  }

  /** For each request, those of the given sets that serve it. */
  byRequest(indices: readonly number[]): number[][] {
    const chosen = new Set(indices);
    return this.lists.map((list) => list.filter((index) => chosen.has(index)));
  }
}
