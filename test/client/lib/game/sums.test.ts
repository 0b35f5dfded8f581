import { expect, test } from 'vitest';
import { pickedSum } from '../../../../client/lib/game/sums.ts';
import { equation } from '../../../../shared/text/sums.ts';
import { game } from './games.ts';

test.each([
  [[], '? = a', false, 'Pick servers above.'],
  [[1], 'a', true, 'That gives a.'],
  [[2], 'b', false, 'Not a yet.'],
  [[2, 3], 'b + (a+b) = a', true, 'That gives a.'],
  [[1, 2], 'a + b = a+b', false, 'Too many servers.'],
])('servers %j of the triangle, for a', (columns, sum, ready, note) => {
  expect(pickedSum(game([]).rules, 1, columns)).toMatchObject({ sum, ready, note });
});

test('a server too many is named', () => {
  const { objection } = pickedSum(game([]).rules, 1, [1, 2]);
  expect(objection).toBe('Server 2 is not needed: server 1 holds a itself.');
});

test('a set that the rules forbid is not ready', () => {
  expect(pickedSum(game([], { sets: 'simple' }).rules, 1, [1]).ready).toBe(false);
});

test('over GF(3) the decoding has its factors', () => {
  const { code } = game([], {
    code: {
      q: 3,
      rows: [
        [1, 0, 1],
        [0, 1, 1],
      ],
    },
  }).rules;
  expect(equation(code, 1, [2, 3])).toBe('2·b + (a+b) = a');
});
