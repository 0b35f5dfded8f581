// How each puzzle has gone in this browser. Every change is saved at once and starts from what is
// stored, so neither a reload nor a second tab gives a fresh start. Once a puzzle is solved, its
// attempt no longer changes.

import { on } from 'svelte/events';
import { createSubscriber } from 'svelte/reactivity';
import { writeName, type PuzzleName } from '../../../shared/puzzles/name.ts';
import { browserStorage } from '../browser/storage.ts';

interface Attempt {
  /** The number of answers that were wrong or too slow. */
  readonly misses: number;
  /** Whether the answers were shown. */
  readonly peeked: boolean;
  readonly solved: boolean;
  /** Whether it was solved as the daily puzzle, on its own day. */
  readonly onItsDay: boolean;
}

const VERSION = 1;
const UNTRIED: Attempt = { misses: 0, peeked: false, solved: false, onItsDay: false };

const keyOf = (name: PuzzleName): string => `puzzles.attempt.${writeName(name)}`;

let announceChange: (() => void) | undefined;
const subscribe = createSubscriber((update) => {
  announceChange = update;
  return on(window, 'storage', update);
});

/** What calls it is computed again when an attempt changes, in this tab or in another. */
export function readAttempt(name: PuzzleName): Attempt {
  subscribe();
  const stored: Record<string, unknown> = Object(browserStorage.read(keyOf(name)));
  const { version, misses, peeked, solved, onItsDay } = stored;
  if (version !== VERSION || typeof misses !== 'number') return UNTRIED;
  if (!Number.isSafeInteger(misses) || misses < 0) return UNTRIED;
  return { misses, peeked: peeked === true, solved: solved === true, onItsDay: onItsDay === true };
}

function change(name: PuzzleName, changes: (before: Attempt) => Partial<Attempt>): void {
  const before = readAttempt(name);
  if (before.solved) return;
  browserStorage.write(keyOf(name), { version: VERSION, ...before, ...changes(before) });
  announceChange?.();
}

export function recordMiss(name: PuzzleName): void {
  change(name, ({ misses }) => ({ misses: misses + 1 }));
}

export function recordPeek(name: PuzzleName): void {
  change(name, () => ({ peeked: true }));
}

export function recordSolved(name: PuzzleName, onItsDay: boolean): void {
  change(name, () => ({ solved: true, onItsDay }));
}

/** How a solved puzzle went, as a sentence with no full stop. */
export function resultText({ misses, peeked }: Attempt): string {
  if (peeked) return 'Solved with the answers shown';
  if (misses === 0) return 'Solved at the first try';
  return `Solved in ${misses + 1} tries`;
}
