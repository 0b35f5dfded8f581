import { RUNGS, type Bounds, type Rung } from '../game/levels.ts';

/** What is proved about each level so far. A fact about one level bounds the others. */
export class Ladder {
  private readonly rungs: { min: number; max: number }[];

  constructor({ min, max }: Bounds) {
    this.rungs = RUNGS.map(() => ({ min, max }));
  }

  bounds(level: Rung): Bounds {
    return { ...this.rungs[RUNGS.indexOf(level)] };
  }

  holds(level: Rung, t: number): boolean | null {
    const { min, max } = this.rungs[RUNGS.indexOf(level)];
    return t <= min ? true : t > max ? false : null;
  }

  learn(level: Rung, t: number, holds: boolean): void {
    const at = RUNGS.indexOf(level);
    for (const [index, rung] of this.rungs.entries()) {
      if (holds && index <= at) rung.min = Math.max(rung.min, t);
      if (!holds && index >= at) rung.max = Math.min(rung.max, t - 1);
    }
  }
}
