import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../../shared/base/arrays.ts';
import { Meter } from '../../../../shared/base/meter.ts';
import { bestPacking } from '../../../../shared/solver/menus/simplex.ts';
import { runs } from '../../../fixtures/random-codes.ts';

const sum = (values: readonly bigint[]) => values.reduce((a, b) => a + b, 0n);

test('a five-cycle packs 5/2', () => {
  const rows = range(5).map((i) => [i, (i + 1) % 5]);
  expect(bestPacking(rows, 5, new Meter())).toMatchObject({ value: 5n, denominator: 2n });
});

test('weights and prices are both feasible and have one total, so both are optimal', () => {
  const programs = fc.noBias(fc.integer({ min: 0, max: 14 })).chain((columns) => {
    const rows = fc.array(fc.subarray(range(columns)), { maxLength: 20, size: 'max' });
    return fc.tuple(fc.constant(columns), fc.noBias(rows));
  });
  const property = fc.property(programs, ([columns, drawn]) => {
    const missing = range(columns).filter((column) => !drawn.flat().includes(column));
    const rows = [...drawn, missing];
    const { value, denominator, weights, prices } = bestPacking(rows, columns, new Meter());
    expect(denominator).toBeGreaterThan(0n);
    expect([...weights, ...prices].filter((figure) => figure < 0n)).toEqual([]);
    expect([sum(weights), sum(prices)]).toEqual([value, value]);
    for (const row of rows)
      expect(sum(row.map((column) => weights[column]))).toBeLessThanOrEqual(denominator);
    for (const column of range(columns))
      expect(sum(prices.filter((_, i) => rows[i].includes(column)))).toBeGreaterThanOrEqual(
        denominator,
      );
  });
  fc.assert(property, runs(300));
});
