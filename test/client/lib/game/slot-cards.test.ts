import { expect, test } from 'vitest';
import { emptyDraft } from '../../../../client/lib/game/move-draft.ts';
import { slotCards } from '../../../../client/lib/game/slot-cards.ts';
import { game, TRIANGLE_LOSS } from './games.ts';

test('a request takes the slot that a finished job left', () => {
  const history = game(TRIANGLE_LOSS);
  expect(slotCards(history, emptyDraft(history.position), null, null)).toMatchObject([
    { symbol: 'b', state: 'blocked' },
    { symbol: 'a', title: 'Job 2', detail: 'b + (a+b) = a' },
  ]);
});

test.each([
  ['async', 'adversary', 'Finish job 1, a on server 1'],
  ['async', 'player', undefined],
  ['online', 'adversary', undefined],
] as const)('in %s, a job offers the %s: %s', (model, seat, name) => {
  const history = game(TRIANGLE_LOSS.slice(0, 2), { model });
  expect(slotCards(history, emptyDraft(history.position), seat, null)[0]?.action?.name).toBe(name);
});
