import type { Round } from '../../../shared/classroom/lesson.ts';
import type { Controls, Debrief, Phase } from '../../../shared/classroom/views.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';

// `Stage`, `Board`, `Marks` and the lesson are stored as JSON, so a change needs a migration.

/** A round of the lesson as it is played: its place there, and its budget settled. */
export type StartedRound = Round & { readonly index: number };

/** Where a class is in its lesson, and what its teacher has set. */
export interface Stage extends Omit<Controls, 'paused'> {
  readonly phase: Phase;
  readonly run: number;
  readonly round: StartedRound | null;
  readonly featured: string | null;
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
  /** Their present game, in `pairs` and `solo`. */
  readonly game: string | null;
}

export type Occupant =
  | { readonly kind: 'student'; readonly id: string }
  | { readonly kind: 'bot'; readonly name: string }
  | { readonly kind: 'class' | 'teacher' };

/** A class's side of one game. It is written with each move, so a wall needs no replay. */
export interface Board {
  readonly game: string;
  readonly class: string;
  readonly run: number;
  readonly leg: 1 | 2;
  readonly sitters: Readonly<Record<Side, Occupant>>;
  readonly seq: number;
  readonly position: Position;
  readonly turn: Side | null;
  /** When the turn began. A pause moves it, and `due`, on. */
  readonly since: number;
  /** When the clock runs out or, once the game is over, when its return game is dealt. */
  readonly due: number | null;
}

export interface RoundMark {
  readonly kept: number;
  readonly moves: number;
  readonly prediction: boolean | null;
}

export interface Marks {
  readonly debrief: Debrief;
  readonly students: Readonly<Partial<Record<string, RoundMark>>>;
}

export interface EndedRound {
  readonly run: number;
  readonly round: StartedRound;
  readonly marks: Marks | null;
}
