import { SOLVER_LEVELS, type Bounds, type SolverLevel } from '../game/levels.ts';

/** What is proved about each level so far. A fact about one level bounds the others. */
export class ProvedBounds {
  private readonly levels: { min: number; max: number }[];

  constructor({ min, max }: Bounds) {
    this.levels = SOLVER_LEVELS.map(() => ({ min, max }));
  }

  bounds(level: SolverLevel): Bounds {
    return { ...this.levels[SOLVER_LEVELS.indexOf(level)] };
  }

  holds(level: SolverLevel, t: number): boolean | null {
    const { min, max } = this.levels[SOLVER_LEVELS.indexOf(level)];
    return t <= min ? true : t > max ? false : null;
  }

  learn(level: SolverLevel, t: number, holds: boolean): void {
    const at = SOLVER_LEVELS.indexOf(level);
    for (const [index, solverLevel] of this.levels.entries()) {
      if (holds && index <= at) solverLevel.min = Math.max(solverLevel.min, t);
      if (!holds && index >= at) solverLevel.max = Math.min(solverLevel.max, t - 1);
    }
  }
}
