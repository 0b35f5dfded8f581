// The interfaces through which hosted games reach sockets, classes and other nodes, so that this
// folder imports none of them.

import type { Result } from '../../../shared/base/result.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';
import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import type { Moved, Replies, Table } from '../../../shared/protocol/events.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { Store } from '../store/store.ts';

type Clock = Parameters<ClassEvents['clock']>[0];

/** Where a move comes from. `vote` and `clock` occur only in a class. */
export type MoveSource = 'seat' | 'bot' | 'vote' | 'clock';

/** A move that the referee has accepted, with the position and the turn after it. */
export interface RefereedMove {
  readonly seq: number;
  readonly move: Move;
  readonly position: Position;
  readonly turn: Side | null;
  readonly by: MoveSource;
}

/** How a class controls the moves and the clock of one of its games. */
export interface ClassHooks {
  /** Saves a move if the class allows it. The value is false if its `seq` is taken. */
  save(step: RefereedMove): Promise<Result<boolean>>;
  clock(): Promise<Clock>;
  /** In a class one person may have several tokens. This gives the hash that their seats hold. */
  seatHash(tokenHash: string): Promise<string>;
}

/** One client's connection, as a game uses it. */
export interface GameConnection {
  readonly connected: boolean;
  /** Subscribes the connection to the game's broadcasts. */
  follow(game: string): void;
  unfollow(game: string): void;
  clock(clock: Clock): void;
}

/** The other nodes that serve the same store. */
export interface Peers {
  /** Call once a move is saved. */
  moved(event: Moved): void;
  /** Call once a change to a game's table or clock is saved. */
  gameChanged(game: string): void;
  setPresence(game: string, presence: GamePresence | null): void;
  /** Who is connected to a game, with an entry for each other node that has anyone. */
  remotePresence(game: string): GamePresence[];
}

/** Sends an event to every connection on this node that follows the game. */
export interface GameBroadcaster {
  moved(event: Moved): void;
  table(table: Table): void;
  clock(clock: Clock): void;
}

/** What hosted games need from the rest of the server. */
export interface GameServices {
  readonly store: Store;
  readonly solver: SolverPool;
  readonly broadcaster: GameBroadcaster;
  readonly peers?: Peers;
  /** Returns null for a game that belongs to no class. */
  classHooksOf(game: string): Promise<ClassHooks | null>;
  /** The pause between the moves of two bots. */
  readonly botPaceMs: number;
}

/** Who is connected to a game on one node. */
export interface GamePresence {
  readonly sides: readonly Side[];
  readonly spectators: number;
}

/** The answer to a client's event. */
export type Reply<E extends keyof Replies> = Promise<Result<Replies[E]>>;
