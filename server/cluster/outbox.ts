import type { Moved } from '../../shared/protocol/events.ts';
import type { Crowd } from '../host/presence.ts';
import { newId } from '../tokens.ts';
import type { Bulletin } from './bulletin.ts';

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
  readonly crowds = new Map<string, Crowd>();
  readonly rolls = new Map<string, string[]>();
  private readonly node = newId();
  private number = 0;
  private unsent = blank();
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly deliver: (bulletin: Bulletin) => void) {}

  /** Add to it at once: it leaves in a moment. */
  get draft(): Draft {
    this.timer ??= setTimeout(() => this.send('news'), GATHER_MS);
    return this.unsent;
  }

  send(kind: Bulletin['kind']): void {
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
