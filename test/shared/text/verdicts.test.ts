import { expect, it } from 'vitest';
import { verdictWords } from '../../../shared/text/verdicts.ts';

it.each([
  ['async', null, 'adversary', 4, 'for the adversary'],
  ['async', 4, 'adversary', 4, 'for the adversary'],
  ['async', 3, 'adversary', 4, 'for the player'],
  ['async', 12, 'adversary', null, 'unknown'],
  ['async', null, 'adversary', null, 'for the adversary'],
  ['async', 1, 'player', null, 'for the player'],
  ['async', 12, null, null, 'unknown'],
  ['online', 1, 'adversary', 2, 'for the adversary'],
  ['batch', null, 'adversary', null, 'for the adversary'],
] as const)('%s, budget %s, won by %s in %s: %s', (model, budget, winner, distance, words) => {
  const verdict = verdictWords({ model, t: 2, budget }, { winner, distance });
  expect(verdict.headline).toContain(words);
  expect(verdict.winner ? `for the ${verdict.winner}` : 'unknown').toBe(words);
});
