// What the server sends to the teacher and to each student of a class.

import type { Move, Side } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import type { GameRecord } from '../game/record.ts';
import type { Value } from '../game/value.ts';
import type { Mark } from './game-mark.ts';
import type { Assignment } from './homework.ts';
import type { Lesson, Round } from './lesson.ts';
import type { JoiningRule } from './roster.ts';

/**
 * `lobby` is before a lesson, and `debrief` after a round. `predicting` is a round's opening,
 * which asks for a prediction if the round has one.
 */
export type Phase = 'lobby' | 'predicting' | 'playing' | 'debrief';

export interface Controls {
  readonly paused: boolean;
  readonly locked: boolean;
  readonly hints: boolean;
  /** The seconds for a move. After them, a move is made for the student, which earns them nothing. */
  readonly clock: number | null;
}

/** A student's results over the live rounds that have ended and were not discarded. */
export interface Score {
  /** The mean of their rounds' marks, from 0 to 1. Null before any marked round. */
  readonly mark: number | null;
  /** Of the `moves` that they had to make, how many kept the best result open to them. */
  readonly kept: number;
  readonly moves: number;
  readonly rightPredictions: number;
  readonly predictions: number;
}

/** A student's mark for one round, and the reason for it in one sentence. */
export interface MarkedRound extends Mark {
  readonly run: number;
  readonly discarded: boolean;
}

/** The fields of both views. A later view has a greater `revision`. */
interface View extends Controls {
  readonly class: string;
  readonly revision: number;
  readonly title: string;
  readonly phase: Phase;
  /** Counts the rounds started, from 1: a round of the lesson can be played twice. */
  readonly run: number;
  /** The round under way or last played, and its place in the lesson, from 0. */
  readonly round: (Round & { readonly index: number }) | null;
  /** The solver's answer for that round, once it is over. */
  readonly verdict: Value | null;
  /** The class's homework, by due date. */
  readonly assignments: readonly Assignment[];
}

/** What a student sees. It is sent only when it changes, and does not grow with the class. */
export interface StudentView extends View {
  readonly role: 'student';
  readonly student: string;
  readonly name: string;
  /** Opens their record in another browser. */
  readonly personalCode: string;
  /** Whether the name is the roster's, which the student cannot change. */
  readonly onRoster: boolean;
  /** Whether they said that the player can always win. */
  readonly prediction: boolean | null;
  /**
   * Their current game, whose seat their class token opens. In a `vote` round they watch it with no
   * token, and vote for `side`. `leg` is 2 in a pair's second game.
   */
  readonly game: {
    readonly id: string;
    readonly side: Side;
    readonly opponent: string;
    readonly leg: 1 | 2;
  } | null;
  /** Their latest vote. */
  readonly vote: { readonly seq: number; readonly move: Move } | null;
  /** It covers only the rounds that have ended, so that it gives no hint about the current one. */
  readonly score: Score;
  /** Their mark for the round under way or last played, once it has been marked. */
  readonly marked: MarkedRound | null;
}

export interface StudentEntry {
  readonly id: string;
  readonly name: string;
  readonly present: boolean;
  readonly onRoster: boolean;
  /** False for an entry of the roster that nobody has joined as. */
  readonly joined: boolean;
  readonly score: Score;
}

/** A new browser that asks for a student's record. Its screen shows the `id`, for comparing. */
export interface Claim {
  readonly id: string;
  readonly student: string;
}

/** The parts of a round's debrief, in the order in which the projector shows them. */
export const DEBRIEF_PARTS = ['summary', 'slip', 'question'] as const;

/** What the projector shows between rounds. In `slip`, `move` counts the moves replayed. */
export interface Slide {
  readonly run: number;
  readonly part: (typeof DEBRIEF_PARTS)[number];
  readonly move: number;
}

/** A game on the teacher's wall. Each side has a name to show, and an id if it is a student. */
export interface Tile {
  readonly id: string;
  readonly sides: Readonly<
    Record<Side, { readonly student: string | null; readonly name: string }>
  >;
  readonly seq: number;
  readonly position: Position;
  /** How long the side to move had been on turn when this view was made. */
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
  /** How the games ended, without those of absent students. `unfinished` ones were cut off by the end of the round. */
  readonly games: Readonly<Record<Side | 'unfinished', number>>;
  /** The students' moves, and those that kept the best result. */
  readonly moves: number;
  readonly kept: number;
  /** The mean mark of the students who made a move. Null if none of them was marked. */
  readonly mark?: number | null;
  /**
   * The commonest blunder or, if there was none, the commonest last move of a player who was then
   * blocked. The record has that move after `seq` moves, followed by best play.
   */
  readonly slip: {
    readonly count: number;
    readonly seq: number;
    readonly record: GameRecord;
  } | null;
}

/** What the teacher sees. It is sent a few times a second at most. */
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
  /** The runs whose marks do not count. */
  readonly discarded: readonly number[];
  /** Null shows the summary of the round just played. Starting or ending a round resets it. */
  readonly slide: Slide | null;
  readonly joining: JoiningRule;
  /** Whether the projector leaves out the students' names. */
  readonly hideNames: boolean;
  readonly claims: readonly Claim[];
  /** The class is not deleted before this time. Null if only idleness decides. */
  readonly keepUntil: number | null;
  /**
   * The token that opens the view-only projector. It is null in the view that this token gets, which
   * has no scores or claims, and no names while they are hidden.
   */
  readonly lecternToken: string | null;
}

export type ClassView = StudentView | TeacherView;
