import { expect, test } from 'vitest';
import { emptyDraft } from '../../../../client/lib/game/move-draft.ts';
import { slotCards } from '../../../../client/lib/game/slot-cards.ts';
import { game, TRIANGLE_LOSS } from './games.ts';

const WATCHER = { seat: null, advice: null, won: false };

test('a finished job stays in its slot for a moment', () => {
  const history = game(TRIANGLE_LOSS.slice(0, 5));
  expect(slotCards(history, emptyDraft(history.position), WATCHER)).toMatchObject([
    { title: 'Job 1', state: 'finished' },
    { title: 'Job 2', state: 'active' },
  ]);
});

test('a request takes the slot that a finished job left', () => {
  const history = game(TRIANGLE_LOSS);
  expect(slotCards(history, emptyDraft(history.position), WATCHER)).toMatchObject([
    { symbol: 'b', state: 'blocked' },
    { symbol: 'a', title: 'Job 2', sum: 'b + (a+b) = a' },
  ]);
});

test.each([
  ['async', 'adversary', 'Finish job 1, a on server 1'],
  ['async', 'player', undefined],
  ['online', 'adversary', undefined],
] as const)('in %s, a job offers the %s: %s', (model, seat, name) => {
  const history = game(TRIANGLE_LOSS.slice(0, 2), { model });
  expect(
    slotCards(history, emptyDraft(history.position), { ...WATCHER, seat })[0]?.action?.name,
  ).toBe(name);
});
