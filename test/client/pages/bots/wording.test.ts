import { expect, it } from 'vitest';
import { findingLine, reachLine, requestsText } from '../../../../client/pages/bots/wording.ts';

const bounds = (min, max) => ({ min, max });

it('does not call a bot safe unless that is proved', () => {
  const line = (beatable) => findingLine({ bot: 'random', t: 2 }, { beatable, distance: null });
  expect(line(false)).toBe('No line beats random with 2 requests.');
  expect(line(null)).toContain('unknown');
});

it('shows open bounds as bounds', () => {
  const texts = [bounds(3, 3), bounds(0, 3), bounds(2, 3)].map(requestsText);
  expect(texts).toEqual(['3 requests', 'at most 3 requests', '2 to 3 requests']);
});

it.each([
  [bounds(2, 2), bounds(3, 4), 'gives away'],
  [bounds(3, 3), bounds(3, 3), 'No strategy does better'],
  [bounds(0, 3), bounds(3, 3), 'not settled'],
  [bounds(3, 3), bounds(3, 4), 'not settled'],
])('compares %j with an optimum of %j', (held, optimum, words) => {
  expect(reachLine({ held, optimum })).toContain(words);
});
