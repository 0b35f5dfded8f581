// The stored form of a class. `Stage`, `ClassGame`, `Marks`, the lesson and the exercises are
// stored as JSON, so a new field must be optional, and any other change needs a migration.

import type { Mark } from '../../../shared/classroom/game-mark.ts';
import type { Assignment, Exercise } from '../../../shared/classroom/homework.ts';
import type { Round } from '../../../shared/classroom/lesson.ts';
import type { JoiningRule, RosterEntry } from '../../../shared/classroom/roster.ts';
import type { Controls, Debrief, Phase, Slide } from '../../../shared/classroom/views.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';

/** A round that has started, with its index in the lesson and with its budget filled in. */
export type StartedRound = Round & { readonly index: number };

/** A live lesson, which has the runs from `firstRun` up to the first of the next lesson. */
export interface HeldLesson {
  readonly title: string;
  readonly firstRun: number;
  readonly startedAt: number;
}

/** Where a class is in its lesson, and what its teacher has set. */
export interface Stage extends Omit<Controls, 'paused'> {
  readonly phase: Phase;
  readonly run: number;
  readonly round: StartedRound | null;
  readonly featured: string | null;
  /** The runs whose marks do not count. */
  readonly discarded?: readonly number[];
  /** Rises whenever a round's marks are saved, so that a term's marks are not read for each view. */
  readonly marksRevision?: number;
  readonly lessons?: readonly HeldLesson[];
  /** The columns of the gradebook from which students are excused, by student. */
  readonly excused?: Readonly<Partial<Record<string, readonly string[]>>>;
  readonly slide?: Slide | null;
  readonly joining?: JoiningRule;
  readonly hideNames?: boolean;
  readonly keepUntil?: number;
  /** How often the view-only link has been replaced. */
  readonly lecternRenewals?: number;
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
  /** The hash that their seats hold, and from which their personal code is derived. */
  readonly tokenHash: string;
  /** The student's current game, in a `pairs` or `solo` round. */
  readonly game: string | null;
  /** Null for a student who is not on the roster. */
  readonly entry: Omit<RosterEntry, 'name'> | null;
  /** False for an entry of the roster that nobody has joined as. */
  readonly joined: boolean;
}

/** A token that opens a class. Each of a person's browsers may have its own. */
export interface ClassKey {
  readonly tokenHash: string;
  /** Null for the teacher. */
  readonly student: string | null;
  /** The id of its claim to the student's record, until the teacher approves that. */
  readonly claim: string | null;
}

export type Occupant =
  | { readonly kind: 'student'; readonly id: string }
  | { readonly kind: 'bot'; readonly name: string }
  | { readonly kind: 'class' | 'teacher' };

/** The `run` of the games of homework, which belong to no live round. */
export const HOMEWORK_RUN = -1;

/**
 * What a class stores about one of its games. It is rewritten with each move, so that the wall
 * needs no replay.
 */
export interface ClassGame {
  readonly game: string;
  readonly class: string;
  readonly run: number;
  /** The id of its assignment, if it is homework. */
  readonly assignment?: string;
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

export interface SavedAssignment extends Assignment {
  readonly exercises: readonly Exercise[];
}

/** Which student's game of homework a game is. Attempts and exercises count from 0. */
export interface ExercisePlace {
  readonly game: string;
  readonly assignment: string;
  readonly student: string;
  readonly attempt: number;
  readonly exercise: number;
  /** How many moves were played before the student got it. */
  readonly opening: number;
}

/** The mark of a game after `seq` moves. It is stale if the game has gone on since. */
export interface ExerciseMark extends Mark {
  readonly seq: number;
}

export interface SavedExerciseGame extends ExercisePlace, Pick<ClassGame, 'seq' | 'turn'> {
  readonly mark: ExerciseMark | null;
}
