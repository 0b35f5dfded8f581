import type { Step } from './step.ts';

/** The chapters' titles by id. Their texts are in `pages/learn`, to keep the front page small. */
const TITLES = {
  recover: 'Another way to the same file',
  'why-sums': 'Why store sums?',
  batch: 'Two at once',
  online: 'One after the other',
  finish: 'Jobs that finish',
  'change-sides': 'Break the triangle',
  'side-by-side': 'Side by side',
  'batch-of-four': 'Pack a batch',
  'four-in-turn': 'Four, one at a time',
  'one-more-server': 'Keep up with three',
  menu: 'Decide in advance',
  'no-menu': 'When no menu will do',
  large: '250 servers, no thinking',
  ladder: 'The six levels',
};

export type ChapterId = keyof typeof TITLES;

export const CHAPTERS: readonly Step[] = Object.entries(TITLES).map(([id, title]) => ({
  id,
  kind: 'chapter',
  title,
}));
