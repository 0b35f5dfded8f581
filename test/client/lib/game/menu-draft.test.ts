import { expect, test } from 'vitest';
import { fillsFor } from '../../../../client/lib/game/menu-draft.ts';
import { game } from './games.ts';

test.each([
  ['all', [[1], [2], [1, 3], [2, 3]]],
  [
    'simple',
    [
      [1, 3],
      [2, 3],
    ],
  ],
  [1, [[1], [2]]],
] as const)('quick fills keep to the rule %s, and no two are the same', (sets, menu) => {
  const { rules } = game([], { model: 'strong', sets });
  expect(fillsFor(rules).map((fill) => fill.menu)).toEqual([menu]);
});
