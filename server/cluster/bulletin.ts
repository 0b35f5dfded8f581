import type { Moved } from '../../shared/protocol/events.ts';
import type { Crowd } from '../host/presence.ts';

/** Who is connected to one node. Null says that the last visitor has left. */
export interface Whereabouts {
  readonly crowds: [game: string, crowd: Crowd | null][];
  readonly rolls: [id: string, students: string[] | null][];
}

/** What a node has saved. The others could also find it in the store, only later. */
export interface News {
  readonly moves: Moved[];
  /** The games whose table or clock has changed. */
  readonly games: string[];
  readonly classes: string[];
}

/** All that one node tells the others. Nodes of two versions may meet, so fields are only added. */
export interface Bulletin extends Whereabouts, News {
  readonly node: string;
  /** Counts up, as a long bulletin can be overtaken by a short one. */
  readonly number: number;
  /** A `beat` lists everyone on the node, and `news` only the changes. */
  readonly kind: 'beat' | 'news' | 'farewell';
}
