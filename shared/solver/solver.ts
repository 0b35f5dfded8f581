import { setText, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import type { Budget } from '../base/budget.ts';
import type { Setting } from '../codes/free-sets.ts';
import { Ladder } from './ladder.ts';
import { MenuSearches } from './levels/menu-searches.ts';
import { Searches } from './levels/searches.ts';
import { quickStructure, type Structure } from './menus/structure.ts';

/** Every set for a symbol has a column in which the symbol occurs; a simple set, a parity one. */
function lightestRow({ code, sets }: Setting): number {
  const weights = range(code.k).fill(0);
  for (const column of code.columns.slice(sets === 'simple' ? code.k : 0)) {
    for (let i = 0; i < code.k; i++) if (column[i]) weights[i]++;
  }
  return Math.min(...weights);
}

/** All that has been worked out about one code under one rule for legal sets. */
export class Solver {
  readonly ladder: Ladder;
  /** A structure that needs no search, so that even a huge code has a lower bound. */
  readonly structure: Structure | null;
  private readonly structureSets: ReadonlySet<string>;
  /** The most bytes in which the sets were found not to fit. */
  private tooLargeFor = 0;
  private built: Searches | null = null;
  private menuSearches: MenuSearches | null = null;

  constructor(readonly setting: Setting) {
    const max = lightestRow(setting);
    this.structure = quickStructure(setting, max);
    this.structureSets = new Set(this.structure?.services.flat().map(setText));
    const min = this.structure?.t ?? (setting.sets === 'all' ? 1 : 0);
    this.ladder = new Ladder({ min, max });
  }

  /** The size of what is kept: the matrix and the searches' tables. */
  get bytes(): number {
    const { k, n } = this.setting.code;
    const tables = (this.built?.memory.bytes ?? 0) + (this.menuSearches?.bytes ?? 0);
    return n * (k + 200) + 200 * this.structureSets.size + tables;
  }

  /** How many states the searches have visited. */
  get states(): number {
    return this.built?.memory.states ?? 0;
  }

  /** Lists all legal sets on first use, which for a large code runs out of any budget. */
  searches(budget: Budget): Searches {
    if (this.built) return this.built;
    if (budget.bytes <= this.tooLargeFor) budget.stop('memory');
    try {
      return (this.built = new Searches(this.setting, budget));
    } finally {
      if (budget.exhausted === 'memory') this.tooLargeFor = budget.bytes;
    }
  }

  menus(budget: Budget): MenuSearches {
    return (this.menuSearches ??= new MenuSearches(this.searches(budget), budget));
  }

  /** Whether the structure alone proves that the player holds t from these active sets. */
  structureHolds(t: number, active: readonly ColumnSet[]): boolean {
    return (
      t <= (this.structure?.t ?? 0) && active.every((set) => this.structureSets.has(setText(set)))
    );
  }
}
