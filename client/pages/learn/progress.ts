import { browserStorage } from '../../lib/browser/storage.ts';

const KEY = 'learn.done';

/** The slugs of the lessons that this browser has seen through. */
export function doneChapters(): string[] {
  const stored = browserStorage.read(KEY);
  return Array.isArray(stored) ? stored.filter((slug) => typeof slug === 'string') : [];
}

export function markDone(slug: string): void {
  browserStorage.write(KEY, [...new Set([...doneChapters(), slug])]);
}
