import { FIRST_PART } from './first-part.ts';
import { SECOND_PART } from './second-part.ts';

export const PARTS = [
  { title: 'Three servers', about: 'Why online is not asynchronous.', lessons: FIRST_PART },
  { title: 'Larger codes', about: 'What else a code can promise.', lessons: SECOND_PART },
];

export const CHAPTERS = PARTS.flatMap(({ lessons }) => lessons);

/** The page that the course ends on. */
export const LADDER = { slug: 'ladder', title: 'The ladder' };

export function chapterPath({ slug }: { slug: string }): string {
  return `learn?lesson=${slug}`;
}
