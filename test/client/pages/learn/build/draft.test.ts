import { expect, test } from 'vitest';
import { browserStorage } from '../../../../../client/lib/browser/storage.ts';
import { BRIEFS } from '../../../../../client/pages/learn/build/briefs.ts';
import {
  loadWork,
  lostSymbols,
  saveWork,
  withoutGaps,
} from '../../../../../client/pages/learn/build/draft.ts';

const brief = BRIEFS['build-first'];
const FRESH = { draft: [1, 2, 0, 0], best: null };

test('a symbol is lost if no servers add up to it, even when some hold it in a sum', () => {
  expect(lostSymbols([0, 0], 2)).toEqual([1, 2]);
  expect(lostSymbols([0b011, 0b011, 0b100], 3)).toEqual([1, 2]);
  expect(lostSymbols([0b011, 0b110, 0b111], 3)).toEqual([]);
});

test('closing the gaps keeps the order and the places', () => {
  expect(withoutGaps([0, 3, 0, 1])).toEqual([3, 1, 0, 0]);
});

test('work is kept for each step', () => {
  const work = { draft: [1, 0, 3, 0], best: [1, 2, 3, 0] };
  saveWork('one', work);
  expect(loadWork('one', brief)).toEqual(work);
  expect(loadWork('another', brief)).toEqual(FRESH);
});

test.each([
  'text',
  { version: 2, draft: [1, 2, 3, 0] },
  { version: 1, draft: [1, 2, 3], best: 3 },
  { version: 1, draft: [1, 2, 4, 0], best: [1, 2, '3', 0] },
])('damaged work starts afresh: %j', (stored) => {
  browserStorage.write('build.damaged', stored);
  expect(loadWork('damaged', brief)).toEqual(FRESH);
});
