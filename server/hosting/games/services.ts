import type { Result } from '../../../shared/base/result.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';
import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import type { Moved, Table } from '../../../shared/protocol/events.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { Store } from '../store/store.ts';

type Clock = Parameters<ClassEvents['clock']>[0];

/** Where a move comes from. The last two are a class's. */
export type MoveSource = 'seat' | 'bot' | 'vote' | 'clock';

/** A move that the referee has passed, with the position and the turn after it. */
export interface RefereedMove {
  readonly seq: number;
  readonly move: Move;
  readonly position: Position;
  readonly turn: Side | null;
  readonly by: MoveSource;
}

/** A class's hold on one of its games. */
export interface ClassHooks {
  /** Saves a move if the class allows it. False if the game has one at that `seq`. */
  save(step: RefereedMove): Promise<Result<boolean>>;
  clock(): Promise<Clock>;
}

/** One connection, as the host sees it. */
export interface Visitor {
  readonly connected: boolean;
  /** From now on, the visitor is in the audience of this game. */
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
  setCrowd(game: string, crowd: GameVisitors | null): void;
  /** A game's visitors on the other nodes. */
  crowds(game: string): GameVisitors[];
}

/** Tells everyone who follows a game on this node. */
export interface Audience {
  moved(event: Moved): void;
  table(table: Table): void;
  clock(clock: Clock): void;
}

/** All that the host needs from outside. */
export interface GameServices {
  readonly store: Store;
  readonly solver: SolverPool;
  readonly audience: Audience;
  readonly peers?: Peers;
  /** Null for a game of no class. */
  classHooksOf(game: string): Promise<ClassHooks | null>;
  /** The pause between the moves of two bots. */
  readonly botPaceMs: number;
}

/** A game's visitors on one node. */
export interface GameVisitors {
  readonly sides: readonly Side[];
  readonly spectators: number;
}
