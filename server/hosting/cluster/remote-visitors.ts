import { isDeepStrictEqual } from 'node:util';
import type { GameVisitors } from '../games/services.ts';
import type { NodeMessage } from './outbox.ts';

/** Longer than the adapter takes to listen again after a lost connection. */
const SILENT_BEATS = 6;

interface OtherNode {
  readonly crowds: Map<string, GameVisitors>;
  readonly rolls: Map<string, string[]>;
  number: number;
  silence: number;
}

/** The games and classes whose visitors have changed. */
export interface VisitorChanges {
  readonly games: string[];
  readonly classes: string[];
}

/** Gives the keys whose values changed. */
function merge<T>(known: Map<string, T>, entries: [string, T | null][], whole: boolean): string[] {
  const told = new Map(entries);
  if (whole) for (const key of known.keys()) if (!told.has(key)) told.set(key, null);
  const changes = [...told].filter(([key, it]) => !isDeepStrictEqual(known.get(key) ?? null, it));
  for (const [key, value] of changes) {
    if (value) known.set(key, value);
    else known.delete(key);
  }
  return changes.map(([key]) => key);
}

/** Who is connected to the other nodes, as they last said. */
export class RemoteVisitors {
  private readonly nodes = new Map<string, OtherNode>();

  knows(node: string): boolean {
    return this.nodes.has(node);
  }

  crowds(game: string): GameVisitors[] {
    return [...this.nodes.values()].flatMap(({ crowds }) => crowds.get(game) ?? []);
  }

  students(id: string): string[] {
    return [...this.nodes.values()].flatMap(({ rolls }) => rolls.get(id) ?? []);
  }

  take({ node, number, kind, crowds, rolls }: NodeMessage): VisitorChanges {
    const known = this.nodes.get(node) ?? {
      crowds: new Map(),
      rolls: new Map(),
      number,
      silence: 0,
    };
    if (number < known.number) return { games: [], classes: [] };
    this.nodes.set(node, Object.assign(known, { number, silence: 0 }));
    return {
      games: merge(known.crowds, crowds, kind === 'beat'),
      classes: merge(known.rolls, rolls, kind === 'beat'),
    };
  }

  /** Counts a beat, and gives the nodes that have been silent for too many. */
  silent(): string[] {
    return [...this.nodes].flatMap(([node, it]) => (++it.silence > SILENT_BEATS ? node : []));
  }

  forget(node: string): VisitorChanges {
    const known = this.nodes.get(node);
    this.nodes.delete(node);
    return { games: [...(known?.crowds.keys() ?? [])], classes: [...(known?.rolls.keys() ?? [])] };
  }
}
