import { setText, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import type { Meter } from '../base/meter.ts';
import type { Instance } from '../codes/free-sets.ts';
import { ProvedBounds } from './proved-bounds.ts';
import { MenuSearches } from './levels/menu-searches.ts';
import { Searches } from './levels/searches.ts';
import { quickStructure, type Structure } from './menus/structure.ts';

/** Every set for a symbol has a column in which the symbol occurs; a simple set, a parity one. */
function lightestRow({ code, sets }: Instance): number {
  const weights = range(code.k).fill(0);
  for (const column of code.columns.slice(sets === 'simple' ? code.k : 0)) {
    for (let i = 0; i < code.k; i++) if (column[i]) weights[i]++;
  }
  return Math.min(...weights);
}

/** All that has been worked out about one code under one rule for legal sets. */
export class Solver {
  readonly proved: ProvedBounds;
  /** A structure that needs no search, so that even a huge code has a lower bound. */
  readonly structure: Structure | null;
  private readonly structureSets: ReadonlySet<string>;
  /** The most bytes in which the sets were found not to fit. */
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

  /** Lists all legal sets on first use, which for a large code runs out of any budget. */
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

  /** Whether the structure alone proves that the player holds t from these active sets. */
  structureHolds(t: number, active: readonly ColumnSet[]): boolean {
    return (
      t <= (this.structure?.t ?? 0) && active.every((set) => this.structureSets.has(setText(set)))
    );
  }
}
