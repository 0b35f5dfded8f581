import { expect, test } from 'vitest';
import { splitAtFormulas, splitAtSymbols } from '../../../../client/lib/board/symbols.ts';

test.each([
  ['2·(a+2b) + b = a', 'a b b a'],
  ['x1+x27', 'x1 x27'],
  ['Pick a free server that holds a, or several.', 'a'],
  ['Server 1 is busy with job 1, which recovers a. A server does one job at a time.', 'a'],
  ['Servers 1 and 2 hold a and b. That gives neither a nor any other.', 'a b a'],
  ['The request for a cannot be served', 'a'],
  ["Make a batch on the player's turn", ''],
])('the symbols of "%s"', (text, symbols) => {
  const parts = splitAtSymbols(text);
  expect(parts.join('')).toBe(text);
  expect(parts.filter((_, index) => index % 2).join(' ')).toBe(symbols);
});

test.each([
  ['It serves a from servers 2 and 3: 2·(a+2b) + b = a.', ['2·(a+2b) + b = a']],
  ['Server 3 holds x1+x27, at t = 3', ['x1+x27', 't = 3']],
  ['In binary 1 + 1 = 0, so a pair cancels', ['1 + 1 = 0']],
  ['Words + words are no sum', []],
])('the formulas of "%s"', (text, formulas) => {
  const parts = splitAtFormulas(text);
  expect(parts.join('')).toBe(text);
  expect(parts.filter((_, index) => index % 2)).toEqual(formulas);
});
