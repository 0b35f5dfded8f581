/** From weakest to strongest: a code that has one level for some t has all those before it. */
export const LEVELS = ['pir', 'batch', 'online', 'async', 'strong', 'ml'] as const;

export type Level = (typeof LEVELS)[number];

/** The levels, and above them `ml` with no service repeated. */
export const SOLVER_LEVELS = [...LEVELS, 'distinct'] as const;

export type SolverLevel = (typeof SOLVER_LEVELS)[number];

/** Whether a level asks for sets that are chosen before play. */
export function needsMenu(level: SolverLevel): boolean {
  return SOLVER_LEVELS.indexOf(level) >= SOLVER_LEVELS.indexOf('strong');
}

/** A level's largest t lies between these, which are equal once it is decided. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}
