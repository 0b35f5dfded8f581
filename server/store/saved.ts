import type { Side } from '../../shared/game/move.ts';
import type { Settings } from '../../shared/game/rules.ts';
import type { Value } from '../../shared/game/value.ts';
import type { OpenGame } from '../../shared/protocol/events.ts';

/** What is fixed when a game is made. It is stored as JSON, so a change needs a migration. */
export interface Setup {
  readonly settings: Settings;
  readonly seed: number;
  readonly verdict: Value;
}

export interface SavedSeat {
  /** A seat has a bot or a token. The seat of a class that votes has neither. */
  readonly bot: string | null;
  readonly tokenHash: string | null;
  readonly taken: boolean;
  /** What the public list shows, while the seat is on it. */
  readonly listing: OpenGame | null;
  readonly wantsRematch: boolean;
}

/** What may change around a game, apart from its moves. */
export interface SavedTable {
  readonly seats: Readonly<Record<Side, SavedSeat>>;
  readonly hints: boolean;
  readonly rematch: string | null;
}

/** A game before its first move. */
export interface FreshGame extends Omit<SavedTable, 'rematch'> {
  readonly id: string;
  readonly setup: Setup;
  readonly firstTurn: Side | null;
}
