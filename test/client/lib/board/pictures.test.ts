import { expect, test } from 'vitest';
import { hasPictures, pictureOf } from '../../../../client/lib/board/pictures.ts';
import { range } from '../../../../shared/base/arrays.ts';
import { game } from '../game/games.ts';

const SYMBOLS = 10;
const of = (bits: number) => pictureOf(range(SYMBOLS).map((index) => (bits >> index) & 1));

test('the picture of a sum is the sum of the pictures', () => {
  for (const [left, right] of [
    [1, 2],
    [3, 2],
    [0b1011001110, 0b0110101011],
  ])
    expect(of(left ^ right)).toEqual(of(left).map((row, y) => row ^ of(right)[y]));
});

test('no sum can be mistaken for another: any two differ in many pixels', () => {
  const lit = (bits: number) =>
    of(bits)
      .map((row) => row.toString(2))
      .join('')
      .replaceAll('0', '');
  const fewest = Math.min(...range(2 ** SYMBOLS - 1).map((bits) => lit(bits + 1).length));
  expect(fewest).toBeGreaterThanOrEqual(24);
});

test.each([
  ['simplex-5', true],
  ['replication-10x1', true],
  ['replication-11x1', false],
  ['simplex-6', false],
  ['evasive-3-2', false],
])('%s has pictures: %s', (code, expected) => {
  expect(hasPictures(game([], { code }).rules.code)).toBe(expected);
});
