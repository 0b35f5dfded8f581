import type { Moved } from '../../../shared/protocol/events.ts';
import { newId } from '../common/tokens.ts';
import type { GameVisitors } from '../games/services.ts';

/** Who is connected to one node. Null says that the last visitor has left. */
interface NodeVisitors {
  readonly crowds: [game: string, crowd: GameVisitors | null][];
  readonly rolls: [id: string, students: string[] | null][];
}

/** What a node has saved. The others could also find it in the store, only later. */
export interface SavedChanges {
  readonly moves: Moved[];
  /** The games whose table or clock has changed. */
  readonly games: string[];
  readonly classes: string[];
}

/** All that one node tells the others. Nodes of two versions may meet, so fields are only added. */
export interface NodeMessage extends NodeVisitors, SavedChanges {
  readonly node: string;
  /** Counts up, as a long message can be overtaken by a short one. */
  readonly number: number;
  /** A `beat` lists everyone on the node, and `news` only the changes. */
  readonly kind: 'beat' | 'news' | 'farewell';
}

/** News is gathered for this long, as PostgreSQL takes notifications one at a time. */
const GATHER_MS = 2;

type Draft = Record<'games' | 'classes' | 'crowds' | 'rolls', Set<string>> & { moves: Moved[] };

const blank = (): Draft => ({
  moves: [],
  games: new Set(),
  classes: new Set(),
  crowds: new Set(),
  rolls: new Set(),
});

/** Who is connected to this node, and what the others have not been told yet. */
export class Outbox {
  readonly crowds = new Map<string, GameVisitors>();
  readonly rolls = new Map<string, string[]>();
  private readonly node = newId();
  private number = 0;
  private unsent = blank();
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly deliver: (message: NodeMessage) => void) {}

  /** Add to it at once: it leaves in a moment. */
  get draft(): Draft {
    this.timer ??= setTimeout(() => this.send('news'), GATHER_MS);
    return this.unsent;
  }

  send(kind: NodeMessage['kind']): void {
    const { moves, games, classes, crowds, rolls } = this.unsent;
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
      crowds: entries(this.crowds, crowds),
      rolls: entries(this.rolls, rolls),
    });
  }
}
