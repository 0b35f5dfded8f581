import { isDeepStrictEqual } from 'node:util';
import type { GamePresence } from '../games/services.ts';
import type { NodeMessage } from './outbox.ts';

/**
 * A node is taken for dead after missing this many heartbeats. That is longer than the adapter
 * takes to listen again after a lost connection.
 */
const MOST_MISSED_HEARTBEATS = 6;

interface OtherNode {
  readonly games: Map<string, GamePresence>;
  readonly classes: Map<string, string[]>;
  /** The number of the latest message from the node. */
  number: number;
  missedHeartbeats: number;
}

/** The games and classes in which someone has connected or disconnected. */
export interface PresenceChanges {
  readonly games: string[];
  readonly classes: string[];
}

/**
 * Updates `known` from `entries`, and returns the keys whose values changed. If `whole` is set, the
 * keys that `entries` lacks are removed.
 */
function merge<T>(known: Map<string, T>, entries: [string, T | null][], whole: boolean): string[] {
  const updates = new Map(entries);
  if (whole) for (const key of known.keys()) if (!updates.has(key)) updates.set(key, null);
  const changes = [...updates].filter(
    ([key, it]) => !isDeepStrictEqual(known.get(key) ?? null, it),
  );
  for (const [key, value] of changes) {
    if (value) known.set(key, value);
    else known.delete(key);
  }
  return changes.map(([key]) => key);
}

/** Who is connected to the other nodes, according to their latest messages. */
export class RemotePresence {
  private readonly nodes = new Map<string, OtherNode>();

  knows(node: string): boolean {
    return this.nodes.has(node);
  }

  inGame(game: string): GamePresence[] {
    return [...this.nodes.values()].flatMap(({ games }) => games.get(game) ?? []);
  }

  inClass(id: string): string[] {
    return [...this.nodes.values()].flatMap(({ classes }) => classes.get(id) ?? []);
  }

  update({ node, number, kind, crowds, rolls }: NodeMessage): PresenceChanges {
    const known = this.nodes.get(node) ?? {
      games: new Map(),
      classes: new Map(),
      number,
      missedHeartbeats: 0,
    };
    if (number < known.number) return { games: [], classes: [] };
    this.nodes.set(node, Object.assign(known, { number, missedHeartbeats: 0 }));
    return {
      games: merge(known.games, crowds, kind === 'beat'),
      classes: merge(known.classes, rolls, kind === 'beat'),
    };
  }

  /** Call once a heartbeat. Returns the nodes that have sent nothing for too long. */
  silent(): string[] {
    return [...this.nodes].flatMap(([node, it]) =>
      ++it.missedHeartbeats > MOST_MISSED_HEARTBEATS ? node : [],
    );
  }

  forget(node: string): PresenceChanges {
    const known = this.nodes.get(node);
    this.nodes.delete(node);
    return { games: [...(known?.games.keys() ?? [])], classes: [...(known?.classes.keys() ?? [])] };
  }
}
