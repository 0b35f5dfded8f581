/** From weakest to strongest: a code that has one level for some t has all those before it. */
export const LEVELS = ['pir', 'batch', 'online', 'async'] as const;
export type Level = (typeof LEVELS)[number];

/** A level's largest t lies between these, which are equal once it is decided. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** What is proved about each level so far. A fact about one level bounds the others. */
export class Ladder {
  private readonly rungs: { min: number; max: number }[];

  constructor({ min, max }: Bounds) {
    this.rungs = LEVELS.map(() => ({ min, max }));
  }

  bounds(level: Level): Bounds {
    return { ...this.rungs[LEVELS.indexOf(level)] };
  }

  holds(level: Level, t: number): boolean | null {
    const { min, max } = this.rungs[LEVELS.indexOf(level)];
    return t <= min ? true : t > max ? false : null;
  }

  learn(level: Level, t: number, holds: boolean): void {
    const at = LEVELS.indexOf(level);
    for (const [index, rung] of this.rungs.entries()) {
      if (holds && index <= at) rung.min = Math.max(rung.min, t);
      if (!holds && index >= at) rung.max = Math.min(rung.max, t - 1);
    }
  }
}
