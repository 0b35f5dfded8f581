// What the list of games needs of the browser's storage, beyond reading and writing.

import { browserStorage } from '../browser/storage.ts';

const PREFIX = 'batchgame.v1.';

/** The rest of each stored key that begins with `start`. */
export function keysAfter(start: string): string[] {
  try {
    const whole = PREFIX + start;
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(whole) ? key.slice(whole.length) : [],
    );
  } catch {
    return [];
  }
}

/** Writes a value, and returns whether it will outlast a reload. */
export function writeLasting(key: string, value: unknown): boolean {
  browserStorage.write(key, value);
  try {
    return localStorage.getItem(PREFIX + key) === JSON.stringify(value);
  } catch {
    return false;
  }
}

export function erase(key: string): void {
  browserStorage.write(key, null);
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    // Storage is blocked, so the value was only ever in memory.
  }
}
