import { browserStorage } from '../../lib/browser/storage.ts';
import { FIRST_PART } from './first-part.ts';
import { SECOND_PART } from './second-part.ts';

export const PARTS = [
  { title: 'Three servers', about: 'Why online is not asynchronous.', chapters: FIRST_PART },
  { title: 'Larger codes', about: 'What else a code can promise.', chapters: SECOND_PART },
];

export const CHAPTERS = PARTS.flatMap(({ chapters }) => chapters);

/** The page that the course ends on. */
export const LADDER = { slug: 'ladder', title: 'The ladder' };

export function chapterPath({ slug }: { slug: string }): string {
  return `learn?lesson=${slug}`;
}

const KEY = 'learn.done';

/** The slugs of the chapters that have been completed in this browser. */
export function doneChapters(): string[] {
  const stored = browserStorage.read(KEY);
  return Array.isArray(stored) ? stored.filter((slug) => typeof slug === 'string') : [];
}

export function markDone(slug: string): void {
  browserStorage.write(KEY, [...new Set([...doneChapters(), slug])]);
}
