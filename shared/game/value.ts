import type { Move, Side } from './move.ts';

/** Who wins a position under best play. */
export interface Value {
  /** Null when a budget ran out first. */
  readonly winner: Side | null;
  /**
   * When the adversary wins `online`, `async`, or `strong` with a menu drafted: its moves still to come, against the longest
   * defence. Null otherwise, and when a budget ran out between the winner and the distance.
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
