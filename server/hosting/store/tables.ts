import type { Side } from '../../../shared/game/move.ts';

/** libsql aborts the process when a boolean is bound, so flags are numbers. */
export type Flag = 0 | 1;

/** Who moves next. Kept so that a query can find games in play without replaying them. */
export type NextSide = Side | 'nobody';

/** The schema. It uses only types that SQLite and PostgreSQL share. */
export interface Tables extends ClassTables {
  games: {
    id: string;
    /** A `GameSetup` as JSON. */
    setup: string;
    first_turn: NextSide;
    hints: Flag;
    rematch: string | null;
    /** Milliseconds since 1970. */
    created_at: number;
  };
  seats: {
    game: string;
    side: Side;
    bot: string | null;
    token_hash: string | null;
    taken: Flag;
    /** The seat's `OpenGame` as JSON, while it is on the public list. */
    listing: string | null;
    wants_rematch: Flag;
  };
  moves: { game: string; seq: number; move: string; next_turn: NextSide };
  /** When a game was last in a node's memory, to the hour. */
  visits: { game: string; at: number };
}

/** Times are milliseconds since 1970. The JSON columns hold the types in `saved-class.ts`. */
export interface ClassTables {
  classes: {
    id: string;
    code: string;
    token_hash: string;
    revision: number;
    lesson: string;
    stage: string;
    paused_at: number | null;
    active_at: number;
  };
  students: {
    id: string;
    class: string;
    token_hash: string;
    name: string;
    /** The class's revision when they joined, which puts them in order. */
    arrival: number;
    game: string | null;
  };
  /** The students who are on the roster. */
  roster: { student: string; number: string; email: string; joined: Flag };
  /** A row for each `ClassKey` other than those in `classes` and `students`. */
  class_keys: { class: string; token_hash: string; student: string | null; claim: string | null };
  bans: { class: string; token_hash: string };
  /** A row for each round that has ended. `marks` is null until the round has been marked. */
  rounds: { class: string; run: number; round: string; marks: string | null };
  predictions: { class: string; run: number; student: string; player_wins: Flag };
  /** A row for each `ClassGame`. `state` holds its other fields as JSON. */
  boards: { game: string; class: string; run: number; state: string; due: number | null };
  /** A student's move or vote. It is null where the clock ran out. */
  decisions: { game: string; seq: number; student: string; move: string | null };
  assignments: {
    class: string;
    id: string;
    title: string;
    due: number;
    attempts: number;
    exercises: string;
  };
  /** A row for each game of homework, which also has one in `boards`. */
  exercise_games: {
    game: string;
    class: string;
    assignment: string;
    student: string;
    attempt: number;
    exercise: number;
    opening: number;
    mark: string | null;
  };
}
