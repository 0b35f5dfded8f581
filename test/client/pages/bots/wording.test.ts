import { expect, it } from 'vitest';
import { findingLine, reachLine, tRangeText } from '../../../../client/pages/bots/wording.ts';

const bounds = (min, max) => ({ min, max });

it('does not call a bot safe unless that is proved', () => {
  const line = (beatable) => findingLine({ bot: 'random', t: 2 }, { beatable, distance: null });
  expect(line(false)).toBe('No line beats random at t = 2.');
  expect(line(null)).toContain('unknown');
});

it('shows open bounds as bounds', () => {
  const texts = [bounds(3, 3), bounds(0, 3), bounds(2, 3)].map(tRangeText);
  expect(texts).toEqual(['t = 3', 't ≤ 3', '2 ≤ t ≤ 3']);
});

it.each([
  [bounds(2, 2), bounds(3, 4), 'gives away'],
  [bounds(3, 3), bounds(3, 3), 'No strategy does better'],
  [bounds(0, 3), bounds(3, 3), 'not settled'],
  [bounds(3, 3), bounds(3, 4), 'not settled'],
])('compares %j with an optimum of %j', (held, optimum, words) => {
  expect(reachLine({ held, optimum })).toContain(words);
});
