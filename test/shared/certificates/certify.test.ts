import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { certify } from '../../../shared/certificates/writer/certify.ts';
import { LEVELS, SOLVER_LEVELS } from '../../../shared/game/levels.ts';
import { analyze, solve } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { randomSettings, runs, instanceOf } from '../../fixtures/random-codes.ts';
import { REFERENCE } from '../../fixtures/reference.ts';
import { checked, saved, solverOf } from './support.ts';

describe('a certificate is accepted, and proves nothing across the line between yes and no', () => {
  function roundTrip(solver, level, value) {
    for (const t of [value, value + 1].filter(Boolean)) {
      const certificate = saved(solver, level, t);
      expect(certificate).toMatchObject({ t, holds: t === value });
      expect(checked(certificate)).toMatchObject({ valid: true });
      const across = { ...certificate, t: t === value ? t + 1 : value };
      expect(checked(across).valid).toBe(false);
    }
  }

  // The one code with 11 columns takes as long as all the others together.
  test.each(REFERENCE.filter(({ code }) => code.n <= 10))('$name', ({ code, levels }) => {
    const solver = new Solver({ code, sets: 'all' });
    for (const level of LEVELS) roundTrip(solver, level, levels[level]);
  });

  test.each([2, 3, 4])('random codes over GF(%i), under every rule', (q) => {
    const property = fc.property(randomSettings(q, 3, 7), (drawn) => {
      const levels = analyze(new Solver(instanceOf(drawn)), SOLVER_LEVELS);
      for (const level of SOLVER_LEVELS)
        roundTrip(new Solver(instanceOf(drawn)), level, levels[level]!.max);
    });
    fc.assert(property, runs(15));
  });
});

test.each([
  ['pir', 4, 'services', 'batch'],
  ['batch', 4, 'services', 'batch'],
  ['online', 3, 'sequences', 'strategy'],
  ['async', 2, 'histories', 'strategy'],
  ['strong', 2, 'menu', 'clauses'],
  ['ml', 2, 'structure', 'clauses'],
  ['distinct', 2, 'structure', 'cases'],
])('%s has its own kinds of evidence on a small code', (level, t, yes, no) => {
  expect(saved(solverOf('simplex-3'), level, t).evidence).toBe(yes);
  expect(saved(solverOf('simplex-3'), level, t + 1).evidence).toBe(no);
});

test("a strategy starts at the game's distance", () => {
  const { distance } = solve(solverOf('simplex-3'), 'async', 3);
  expect(saved(solverOf('simplex-3'), 'async', 3).positions[0].distance).toBe(distance);
});

test('a code too large to search gets its evidence by counting', () => {
  const solver = solverOf('replication-100x12');
  const yes = saved(solver, 'online', 12);
  const no = saved(solver, 'async', 13);
  expect(yes).toMatchObject({ code: 'replication-100x12', evidence: 'structure', holds: true });
  expect(no).toMatchObject({ evidence: 'batch', holds: false });
  for (const each of [yes, no]) expect(checked(each, { steps: 200_000 }).valid).toBe(true);
});

test('a t far beyond the code has a small certificate', () => {
  for (const level of SOLVER_LEVELS)
    expect(checked(saved(solverOf('triangle'), level, 999_999_999)).valid).toBe(true);
});

test('a budget that runs out says whether the verdict was known', () => {
  const solver = solverOf('simplex-4');
  const failure = (t) => certify(solver, 'online', t, { steps: 10 });
  expect(failure(7)).toMatchObject({ error: { code: 'undecided' } });
  solve(solver, 'online', 7);
  expect(failure(7)).toMatchObject({ error: { code: 'no-evidence' } });
  expect(failure(0)).toMatchObject({ error: { code: 'bad-settings' } });
});
