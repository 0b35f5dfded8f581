import type { Move, Side } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import type { GameRecord } from '../game/record.ts';
import type { Value } from '../game/value.ts';
import type { Lesson, Round } from './lesson.ts';

/** `lobby` is before the first round, and `debrief` after each. */
export type Phase = 'lobby' | 'predicting' | 'playing' | 'debrief';

export interface Controls {
  readonly paused: boolean;
  readonly locked: boolean;
  readonly hints: boolean;
  /** Seconds a move. When they run out, a move is made for the student, and earns nothing. */
  readonly clock: number | null;
}

/** Of the moves that a student had to make, how many kept the best result open to them. */
export interface Score {
  readonly kept: number;
  readonly moves: number;
  readonly rightPredictions: number;
  readonly predictions: number;
}

/** No view holds a token. Of two views, the one with the greater `revision` is the later. */
interface View extends Controls {
  readonly class: string;
  readonly revision: number;
  readonly title: string;
  readonly phase: Phase;
  /** Counts the rounds started, from 1: a round of the lesson can be played twice. 0 in the lobby. */
  readonly run: number;
  /** The round under way or last played, and its place in the lesson, from 0. */
  readonly round: (Round & { readonly index: number }) | null;
  /** The solver's answer for that round, once it is over. */
  readonly verdict: Value | null;
}

/** Its size does not depend on the size of the class, and it is sent only when it changes. */
export interface StudentView extends View {
  readonly role: 'student';
  readonly student: string;
  readonly name: string;
  /** Whether they said that the player can always win. */
  readonly prediction: boolean | null;
  /**
   * Their present game. The class token opens its seat. In a `vote` round they watch it with no token,
   * and vote for `side`. `leg` is 2 in a pair's return game.
   */
  readonly game: {
    readonly id: string;
    readonly side: Side;
    readonly opponent: string;
    readonly leg: 1 | 2;
  } | null;
  /** Their latest vote. */
  readonly vote: { readonly seq: number; readonly move: Move } | null;
  /** Over the rounds that have ended, so that it gives no hint. */
  readonly score: Score;
}

export interface StudentEntry {
  readonly id: string;
  readonly name: string;
  readonly present: boolean;
  readonly score: Score;
}

/** A game on the wall. A side is a student's id, or else a name to show. */
export interface Tile {
  readonly id: string;
  readonly sides: Readonly<
    Record<Side, { readonly student: string | null; readonly name: string }>
  >;
  readonly seq: number;
  readonly position: Position;
  /** How long the side to move had been at it when this view was made. */
  readonly waitedMs: number;
}

/** The votes on the class's next move, most first. */
export interface Ballot {
  readonly game: string;
  readonly seq: number;
  readonly voters: number;
  readonly tally: readonly { readonly move: Move; readonly votes: number }[];
}

export interface Predictions {
  readonly yes: number;
  readonly no: number;
}

export interface Debrief {
  readonly run: number;
  readonly round: Round;
  readonly verdict: Value;
  readonly predictions: Predictions;
  /** How the games ended. `unfinished` ones were cut off by the end of the round. */
  readonly games: Readonly<Record<Side | 'unfinished', number>>;
  /** The students' moves, and those that kept the best result. */
  readonly moves: number;
  readonly kept: number;
  /**
   * The commonest move that threw a win away or, where no student had a win to lose, that led to the
   * loss. The record has it after `seq` moves, then the line that punishes it.
   */
  readonly slip: {
    readonly count: number;
    readonly seq: number;
    readonly record: GameRecord;
  } | null;
}

/** Sent a few times a second at most. */
export interface TeacherView extends View {
  readonly role: 'teacher';
  readonly code: string;
  readonly lesson: Lesson;
  readonly students: readonly StudentEntry[];
  readonly predictions: Predictions;
  readonly wall: readonly Tile[];
  readonly ballot: Ballot | null;
  /** The game on the projector. */
  readonly featured: string | null;
  /** One for each round that has ended and been scored, in order. */
  readonly debriefs: readonly Debrief[];
}

export type ClassView = StudentView | TeacherView;
