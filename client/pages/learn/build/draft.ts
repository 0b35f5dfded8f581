// A code while it is being built, and what the browser keeps of it.
//
// The editor has a fixed row of places. Each has a number whose bits say which symbols the server
// there adds up, with symbol 1 as the lowest bit. A place with 0 has no server.

import { fieldOf } from '../../../../shared/algebra/field.ts';
import { spanOf, unitVector } from '../../../../shared/algebra/span.ts';
import { oneTo, range } from '../../../../shared/base/arrays.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import type { Matrix } from '../../../../shared/codes/code.ts';
import { browserStorage } from '../../../lib/browser/storage.ts';
import { parOf, type Brief } from './briefs.ts';

export type Draft = readonly number[];

/** Two rows of six are the most that a thumb can tell apart on a small phone. */
const MOST_PLACES = 12;
const VERSION = 1;

/** The places leave room for plain copies where those fit, and always for one server over par. */
function placeCount(brief: Brief): number {
  return Math.min(MOST_PLACES, Math.max(brief.k * brief.t, parOf(brief) + 1));
}

/** Each symbol on a server of its own. */
export function firstDraft(brief: Brief): Draft {
  return range(placeCount(brief)).map((place) => (place < brief.k ? 1 << place : 0));
}

export const serversOf = (draft: Draft): Draft => draft.filter((held) => held !== 0);

/** The draft with its empty places last, so that its servers have the numbers that a game gives them. */
export function withoutGaps(draft: Draft): Draft {
  const servers = serversOf(draft);
  return draft.map((_, place) => servers[place] ?? 0);
}

export function combinationOf(held: number, k: number): number[] {
  return range(k).map((bit) => (held >> bit) & 1);
}

export function matrixOfDraft(draft: Draft, k: number): Matrix {
  return { q: 2, rows: range(k).map((bit) => serversOf(draft).map((held) => (held >> bit) & 1)) };
}

/** The symbols that not even all the servers together can give. */
export function lostSymbols(draft: Draft, k: number): number[] {
  const columns = draft.map((held) => combinationOf(held, k));
  const span = spanOf(unwrap(fieldOf(2)), k, columns);
  return oneTo(k).filter((symbol) => !span.has(unitVector(k, symbol - 1)));
}

/** The reader's work on one step. */
interface Work {
  readonly draft: Draft;
  /** The shortest draft that has held. */
  readonly best: Draft | null;
}

const keyOf = (id: string): string => `build.${id}`;

/** What is saved for a step. Any part that is missing or damaged starts afresh. */
export function loadWork(id: string, brief: Brief): Work {
  const first = firstDraft(brief);
  const isDraft = (value: unknown): value is Draft =>
    Array.isArray(value) &&
    value.length === first.length &&
    value.every((held) => Number.isInteger(held) && held >= 0 && held < 2 ** brief.k);
  const { version, draft, best }: Record<string, unknown> = Object(browserStorage.read(keyOf(id)));
  if (version !== VERSION) return { draft: first, best: null };
  return { draft: isDraft(draft) ? draft : first, best: isDraft(best) ? best : null };
}

export function saveWork(id: string, work: Work): void {
  browserStorage.write(keyOf(id), { version: VERSION, ...work });
}
