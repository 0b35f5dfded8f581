import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { randomSettings, runs, instanceOf } from '../../fixtures/random-codes.ts';
import { symbolSets } from '../../plain/sets.ts';

test.each([2, 3, 4])('codes of high rate over GF(%i) have their plain sets', (q) => {
  const property = fc.property(randomSettings(q, 6, 8), (drawn) => {
    const { code, sets } = instanceOf(drawn);
    expect(recoverySets(code, sets)).toEqual(symbolSets(drawn.matrix, sets));
  });
  fc.assert(property, runs(25));
});

test('a symbol of hamming-6 has its own column, and a set for each dual word that holds it', () => {
  const sizes = recoverySets(unwrap(namedCode('hamming-6'))).map((sets) =>
    sets.map(({ length }) => length),
  );
  expect(sizes).toEqual(Array(57).fill([1, ...Array(32).fill(31)]));
});
