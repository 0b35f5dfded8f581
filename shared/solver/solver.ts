// Holds everything that has been worked out about one instance: the proved bounds, a structure, and
// the searches, which are built on first use.
//
// The first bounds need no search, so even a huge code has them. The lower one is t = ⌈m/L⌉ for a
// structure found by counting (Theorem IV.20 of the paper). The upper one is the fewest columns in
// which a symbol occurs, because each of t disjoint sets for that symbol needs one of them.

import { setText, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import type { Meter } from '../base/meter.ts';
import type { Instance } from '../codes/free-sets.ts';
import { MenuSearches } from './levels/menu-searches.ts';
import { Searches } from './levels/searches.ts';
import { quickStructure, type Structure } from './menus/structure.ts';
import { ProvedBounds } from './proved-bounds.ts';

/**
 * The fewest columns in which any symbol occurs. Under the `simple` rule only parity columns count,
 * because the parity column of a simple set must contain the symbol.
 */
function lightestRow({ code, sets }: Instance): number {
  const weights = range(code.k).fill(0);
  for (const column of code.columns.slice(sets === 'simple' ? code.k : 0)) {
    for (let i = 0; i < code.k; i++) if (column[i]) weights[i]++;
  }
  return Math.min(...weights);
}

export class Solver {
  readonly proved: ProvedBounds;
  /** The best structure that was found without a search. */
  readonly structure: Structure | null;
  private readonly structureSets: ReadonlySet<string>;
  /** The largest memory limit that the sets did not fit. They are not listed again within it. */
  private tooLargeFor = 0;
  private built: Searches | null = null;
  private menuSearches: MenuSearches | null = null;

  constructor(readonly instance: Instance) {
    const max = lightestRow(instance);
    this.structure = quickStructure(instance, max);
    this.structureSets = new Set(this.structure?.services.flat().map(setText));
    const min = this.structure?.t ?? (instance.sets === 'all' ? 1 : 0);
    this.proved = new ProvedBounds({ min, max });
  }

  /** The size of what is kept: the matrix and the searches' tables. */
  get bytes(): number {
    const { k, n } = this.instance.code;
    const tables = (this.built?.memory.bytes ?? 0) + (this.menuSearches?.bytes ?? 0);
    return n * (k + 200) + 200 * this.structureSets.size + tables;
  }

  /** How many states the searches have visited. */
  get states(): number {
    return this.built?.memory.states ?? 0;
  }

  /** Lists all legal sets on first use. For a large code that reaches a limit, and throws. */
  searches(meter: Meter): Searches {
    if (this.built) return this.built;
    if (meter.bytes <= this.tooLargeFor) meter.stop('memory');
    try {
      return (this.built = new Searches(this.instance, meter));
    } finally {
      if (meter.exhausted === 'memory') this.tooLargeFor = meter.bytes;
    }
  }

  menus(meter: Meter): MenuSearches {
    return (this.menuSearches ??= new MenuSearches(this.searches(meter), meter));
  }

  /** The structure, if it proves t. */
  structureFor(t: number): Structure | null {
    return this.structure && t <= this.structure.t ? this.structure : null;
  }

  /** Whether the structure alone proves that the player holds t from these active sets. */
  structureHolds(t: number, active: readonly ColumnSet[]): boolean {
    const inStructure = (set: ColumnSet): boolean => this.structureSets.has(setText(set));
    return this.structureFor(t) !== null && active.every(inStructure);
  }
}
