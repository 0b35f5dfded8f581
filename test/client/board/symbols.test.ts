import { expect, test } from 'vitest';
import { splitAtSymbols } from '../../../client/board/symbols.ts';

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
