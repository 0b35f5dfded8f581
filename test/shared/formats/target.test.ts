import { expect, test } from 'vitest';
import { readTarget } from '../../../shared/formats/target.ts';
import { codeFrom } from '../../fixtures/reference.ts';

const code = codeFrom(3, ['100', '010', '001']);

test.each(['1,0,2', '1 0 2', '102', 'a+2c', '2*c + a', 'a-c', 'x1+2x3', 'a+c+c', '-2a-c'])(
  '%s is a+2c over GF(3)',
  (text) => expect(readTarget(code, text)).toEqual({ ok: true, value: [1, 0, 2] }),
);

test.each([
  ['', 'not a combination'],
  ['a+', 'not a combination'],
  ['ab', 'not a combination'],
  ['a+d', 'no symbol d'],
  ['3a', 'not in GF(3)'],
  ['1,0,3', 'not in GF(3)'],
  ['1,1', 'needs 3 coefficients'],
  ['a-a', 'is zero'],
])('%j is refused', (text, words) => {
  expect(readTarget(code, text)).toMatchObject({
    error: { message: expect.stringContaining(words) },
  });
});
