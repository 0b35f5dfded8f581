/** From weakest to strongest: a code that has one level for some t has all those before it. */
export const LEVELS = ['pir', 'batch', 'online', 'async', 'strong', 'ml'] as const;
export type Level = (typeof LEVELS)[number];

/** The levels, and above them `ml` with no service repeated. */
export const RUNGS = [...LEVELS, 'distinct'] as const;
export type Rung = (typeof RUNGS)[number];

/** Whether a level asks for sets that are chosen before play. */
export function needsMenu(level: Rung): boolean {
  return RUNGS.indexOf(level) >= RUNGS.indexOf('strong');
}

/** A level's largest t lies between these, which are equal once it is decided. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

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
