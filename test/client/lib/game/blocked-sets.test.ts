import { expect, test } from 'vitest';
import { blockedSetsOf, servablePrefix } from '../../../../client/lib/game/blocked-sets.ts';
import { batch, game, TRIANGLE_LOSS } from './games.ts';

test('a loss lists every set with the job in its way', () => {
  const sets = [[2], [1, 3]].map((columns) => ({ columns, blockers: 'blocked by job 2' }));
  expect(blockedSetsOf(game(TRIANGLE_LOSS))).toEqual([
    { symbol: 2, title: 'Every way to get b', sets },
  ]);
});

test('a batch with no service lists each of its symbols once', () => {
  const titles = blockedSetsOf(game([batch(1, 2, 1)], { model: 'batch', t: 3 })).map(
    ({ title }) => title,
  );
  expect(titles).toEqual(['Every way to get a, wanted 2 times', 'Every way to get b']);
});

test('a batch with no service shows a try, which blocks every set of the next request', () => {
  const lost = game([batch(1, 2, 1)], { model: 'batch', t: 3 });
  const tried = servablePrefix(lost)!;
  expect(tried.map(({ columns }) => columns)).toEqual([[1], [2]]);
  const blockers = blockedSetsOf(lost, tried)[0].sets.map((set) => set.blockers);
  expect(blockers).toEqual(['blocked by job 1', 'blocked by job 2']);
});
