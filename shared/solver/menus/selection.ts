import type { ColumnSet } from '../../algebra/column-set.ts';
import { oneTo } from '../../base/arrays.ts';
import { attempt, type Meter } from '../../base/meter.ts';
import { Formula, type Obstacle, type ObstacleFinder } from './formula.ts';
import type { IndexedSets } from './indexed-sets.ts';

/** A proof that no choice of sets gets past all the obstacles. */
export interface Refutation {
  /** Every legal set. In a clause, the literal i says that `sets[i − 1]` is chosen. */
  readonly sets: readonly ColumnSet[];
  readonly obstacles: readonly Obstacle[];
  /** Each follows from the obstacles and earlier lemmas by unit propagation, and so does a contradiction. */
  readonly lemmas: readonly (readonly number[])[];
}

const FIRST_SHARE = 200_000;
const SCOUTS_AT_ONCE = 2;

/**
 * Looks for a choice of sets that a findObstacles accepts. A good choice is often small or symmetric, so
 * narrow formulas scout for one, taking turns with the full formula, which alone can say no.
 */
export class Selection {
  private scouts: Formula[];
  private readonly full: Formula;
  private share = FIRST_SHARE;
  private answer: number[] | null | undefined;

  constructor(
    private readonly indexed: IndexedSets,
    narrowings: readonly (readonly number[])[],
    private readonly findObstacles: ObstacleFinder,
  ) {
    this.scouts = narrowings.map((variables) => new Formula(indexed, variables));
    this.full = new Formula(indexed, oneTo(indexed.sets.length));
  }

  get bytes(): number {
    return [this.full, ...this.scouts].reduce((sum, { sat }) => sum + sat.bytes, 0);
  }

  /** A good choice, or null if there is none. */
  search(meter: Meter): number[] | null {
    if (this.answer === undefined) this.answer = this.race(meter);
    this.scouts = [];
    return this.answer;
  }

  private race(meter: Meter): number[] | null {
    const { findObstacles } = this;
    for (; ; this.share *= 1.5) {
      let undecided = 0;
      for (const scout of this.scouts) {
        const found = attempt(() =>
          scout.search(findObstacles, meter.part(this.share / (2 + 2 * undecided))),
        );
        if (found) return found;
        meter.check();
        if (found === null) this.scouts = this.scouts.filter((other) => other !== scout);
        else if (++undecided === SCOUTS_AT_ONCE) break;
      }
      const answer = attempt(() => this.full.search(findObstacles, meter.part(this.share)));
      if (answer !== undefined) return answer;
      meter.hold(this.bytes);
      meter.check();
    }
  }

  /** Only once `search` has given null. */
  refutation(): Refutation {
    const { given, lemmas } = this.full.sat.proof();
    const obstacles = given.flatMap((clause) => this.full.obstacles.get(clause) ?? []);
    return { sets: this.indexed.sets, obstacles, lemmas };
  }
}
