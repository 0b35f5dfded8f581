// Homework is a lesson that each student plays alone against bots, before a due date.

import type { Side } from '../game/move.ts';
import type { Settings } from '../game/rules.ts';
import type { Mark } from './game-mark.ts';
import type { Round } from './lesson.ts';

export const MOST_ATTEMPTS = 20;
export const MOST_ASSIGNMENTS = 100;

/** One game of an assignment. A round in pairs gives two exercises, one for each side. */
export interface Exercise extends Settings, Pick<Round, 'intro' | 'question'> {
  /** The student's side, and the bot on the other. */
  readonly side: Side;
  readonly opponent: string;
  /** False if no choice in it can be wrong. It is then played for practice. */
  readonly marked: boolean;
}

export interface Assignment {
  readonly id: string;
  readonly title: string;
  /** The time after which no move is taken, in milliseconds since 1970. */
  readonly due: number;
  /** How often a student may go through its exercises. Their best attempt counts. */
  readonly attempts: number;
}

/** A student's game for one exercise. */
export interface ExerciseGame {
  readonly id: string;
  /** How many of its moves were played before the student got it. */
  readonly opening: number;
  /** Null while the game can still be played. */
  readonly result: Mark | null;
}

export interface Attempt {
  /** The games begun so far, one for each exercise in order. */
  readonly games: readonly ExerciseGame[];
  /** The mean over the marked exercises, of which those without a result count as 0. */
  readonly mark: number;
}

/** One student's work on one assignment. */
export interface HomeworkView {
  readonly assignment: Assignment;
  readonly exercises: readonly Exercise[];
  readonly name: string;
  /** The time left until the due date by the server's clock, or 0 once it has passed. */
  readonly leftMs: number;
  /** Whether the class has a live round open, which the student should be at. */
  readonly live: boolean;
  readonly attempts: readonly Attempt[];
  /** The mark of the best attempt. Null before the first. */
  readonly mark: number | null;
  /** The game to play now or to begin next, counting from 0. Null if there is none left. */
  readonly next: { readonly attempt: number; readonly exercise: number } | null;
}
