import { describe, expect, test } from 'vitest';
import { matrixFrom, REFERENCE } from '../fixtures/reference.ts';
import { symbolSets } from './sets.ts';
import { PLAIN_LEVELS, PlainSolver, TooManyStates } from './solver.ts';

describe('the plain solver', () => {
  test.each(REFERENCE)('reproduces $name', ({ matrix, setCounts, levels, games }) => {
    const plain = new PlainSolver(matrix);
    expect(symbolSets(matrix).map((sets) => sets.length)).toEqual(setCounts);
    for (const level of PLAIN_LEVELS) expect(plain.level(level), level).toBe(levels[level]);
    for (const { model, t, distance } of games) {
      expect(plain.distance(model, t), `${model} ${t}`).toBe(distance ?? Infinity);
    }
  });

  test('counts its states and stops at a cap', () => {
    const triangle = matrixFrom(2, ['101', '011']);
    const plain = new PlainSolver(triangle, { expired: (states) => states > 8 });
    expect(plain.holds('async', 2)).toBe(false);
    // The empty family, four sets and three disjoint pairs.
    expect(plain.states).toBe(8);
    expect(() =>
      new PlainSolver(triangle, { expired: (states) => states > 7 }).holds('async', 2),
    ).toThrow(TooManyStates);
  });
});
