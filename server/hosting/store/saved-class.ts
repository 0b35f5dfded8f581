// The stored form of a class. `Stage`, `ClassGame`, `Marks` and the lesson are stored as JSON, so
// a new field must be optional, and any other change needs a migration.

import type { Mark } from '../../../shared/classroom/game-mark.ts';
import type { Round } from '../../../shared/classroom/lesson.ts';
import type { Controls, Debrief, Phase } from '../../../shared/classroom/views.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';

/** A round that has started, with its index in the lesson and with its budget filled in. */
export type StartedRound = Round & { readonly index: number };

/** Where a class is in its lesson, and what its teacher has set. */
export interface Stage extends Omit<Controls, 'paused'> {
  readonly phase: Phase;
  readonly run: number;
  readonly round: StartedRound | null;
  readonly featured: string | null;
  /** The runs whose marks do not count. */
  readonly discarded?: readonly number[];
}

export interface SavedClass {
  readonly id: string;
  readonly code: string;
  readonly tokenHash: string;
  readonly revision: number;
  readonly stage: Stage;
  readonly pausedAt: number | null;
}

export interface Student {
  readonly id: string;
  readonly name: string;
  readonly tokenHash: string;
  /** The student's current game, in a `pairs` or `solo` round. */
  readonly game: string | null;
}

export type Occupant =
  | { readonly kind: 'student'; readonly id: string }
  | { readonly kind: 'bot'; readonly name: string }
  | { readonly kind: 'class' | 'teacher' };

/**
 * What a class stores about one of its games. It is rewritten with each move, so that the wall
 * needs no replay.
 */
export interface ClassGame {
  readonly game: string;
  readonly class: string;
  readonly run: number;
  /** 1 for a first game, and 2 for the return game of a pair. */
  readonly leg: 1 | 2;
  readonly sitters: Readonly<Record<Side, Occupant>>;
  /** Whether its students were away when it was dealt. */
  readonly absent?: boolean;
  readonly seq: number;
  readonly position: Position;
  readonly turn: Side | null;
  /** When the turn began. The length of a pause is added to this and to `due`. */
  readonly since: number;
  /** When the clock runs out or, once the game is over, when its return game is dealt. */
  readonly due: number | null;
}

/** `mark` and `why` are missing for a student who had no part in the round. */
export interface RoundMark extends Partial<Mark> {
  readonly kept: number;
  readonly moves: number;
  readonly prediction: boolean | null;
}

export const MARKS_VERSION = 2;

export interface Marks {
  /** Marks without a version count best moves only. They are completed when the class is opened. */
  readonly version?: typeof MARKS_VERSION;
  readonly debrief: Debrief;
  readonly students: Readonly<Partial<Record<string, RoundMark>>>;
}

export interface EndedRound {
  readonly run: number;
  readonly round: StartedRound;
  /** The students who were enrolled when it ended. Empty if that was not recorded. */
  readonly enrolled: readonly string[];
  readonly marks: Marks | null;
}
