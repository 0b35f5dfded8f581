import type { Move, Side } from './move.ts';

/** Who wins a position under best play. */
export interface Value {
  /** Null if a limit was reached first. */
  readonly winner: Side | null;
  /**
   * The moves that the adversary still needs against the longest defence, when it wins `online`,
   * `async`, or `strong` with a menu drafted. Null otherwise, and if a limit was reached after the
   * winner was found.
   */
  readonly distance: number | null;
}

export const UNKNOWN: Value = { winner: null, distance: null };

/** A move, and the value of the position after it. */
export interface MoveValue extends Value {
  readonly move: Move;
}

/** The value of a position and of its legal moves. */
export interface Advice {
  readonly value: Value;
  readonly moves: readonly MoveValue[];
  /** Whether there may be legal moves that are not listed. */
  readonly capped: boolean;
}
