import { browserShelf } from '../../lib/browser/storage.ts';

const KEY = 'learn.done';

/** The slugs of the lessons that this browser has seen through. */
export function doneLessons(): string[] {
  const stored = browserShelf.read(KEY);
  return Array.isArray(stored) ? stored.filter((slug) => typeof slug === 'string') : [];
}

export function markDone(slug: string): void {
  browserShelf.write(KEY, [...new Set([...doneLessons(), slug])]);
}
