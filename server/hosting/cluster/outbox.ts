import type { Moved } from '../../../shared/protocol/events.ts';
import { newId } from '../common/tokens.ts';
import type { GamePresence } from '../games/services.ts';

/** Who is connected to one node, by game and by class. Null means that the last one has left. */
interface NodePresence {
  readonly crowds: [game: string, presence: GamePresence | null][];
  readonly rolls: [id: string, students: string[] | null][];
}

/** What a node has saved. If the message is lost, the other nodes find these changes by polling. */
export interface SavedChanges {
  readonly moves: Moved[];
  /** The games whose table or clock has changed. */
  readonly games: string[];
  readonly classes: string[];
}

/**
 * The one message that nodes exchange. Nodes of different versions may run together, so fields may
 * be added but never renamed or removed.
 */
export interface NodeMessage extends NodePresence, SavedChanges {
  readonly node: string;
  /** A sequence number, needed because a short message can overtake a long one. */
  readonly number: number;
  /**
   * A `beat` is a heartbeat and lists everyone on the node, while `news` lists only the changes. A
   * node sends `farewell` when it stops.
   */
  readonly kind: 'beat' | 'news' | 'farewell';
}

/** Changes are collected for this long, because PostgreSQL handles notifications one at a time. */
const GATHER_MS = 2;

type Draft = Record<'games' | 'classes' | 'gamePresence' | 'classPresence', Set<string>> & {
  moves: Moved[];
};

const blank = (): Draft => ({
  moves: [],
  games: new Set(),
  classes: new Set(),
  gamePresence: new Set(),
  classPresence: new Set(),
});

/** Who is connected to this node, and the changes not yet sent to the other nodes. */
export class Outbox {
  readonly gamePresence = new Map<string, GamePresence>();
  readonly classPresence = new Map<string, string[]>();
  private readonly node = newId();
  private number = 0;
  private unsent = blank();
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly deliver: (message: NodeMessage) => void) {}

  /** The next message. Reading this schedules its sending, so add to it without awaiting. */
  get draft(): Draft {
    this.timer ??= setTimeout(() => this.send('news'), GATHER_MS);
    return this.unsent;
  }

  send(kind: NodeMessage['kind']): void {
    const { moves, games, classes, gamePresence, classPresence } = this.unsent;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.unsent = blank();
    if (this.closed) return;
    this.closed = kind === 'farewell';
    const entries = <T>(all: Map<string, T>, changed: Set<string>): [string, T | null][] =>
      kind === 'beat' ? [...all] : [...changed].map((id) => [id, all.get(id) ?? null]);
    this.deliver({
      node: this.node,
      number: this.number++,
      kind,
      moves,
      games: [...games],
      classes: [...classes],
      crowds: entries(this.gamePresence, gamePresence),
      rolls: entries(this.classPresence, classPresence),
    });
  }
}
