import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unwrap } from '../../../shared/base/result.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { analyze, solve } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { randomSettings, runs, instanceOf } from '../../fixtures/random-codes.ts';
import { codeFrom, REFERENCE } from '../../fixtures/reference.ts';
import { PLAIN_LEVELS, PlainSolver } from '../../plain/solver.ts';

const solverOf = (code) => new Solver({ code, sets: 'all' });
const named = (name: string) => solverOf(unwrap(namedCode(name)));
const exactly = (valueOf) =>
  Object.fromEntries(
    PLAIN_LEVELS.map((level) => [level, { min: valueOf(level), max: valueOf(level) }]),
  );

function expectReference(code, { levels, games }) {
  expect(analyze(solverOf(code), PLAIN_LEVELS, {})).toEqual(exactly((level) => levels[level]));
  for (const { model, t, distance } of games) {
    const verdict = solve(solverOf(code), model, t, {});
    expect(verdict, `${model} ${t}`).toMatchObject({ holds: distance === null, distance });
  }
}

test.each([
  ['triangle', 'online', 2, true],
  ['triangle', 'async', 2, false],
  ['simplex-3', 'batch', 4, true],
  ['simplex-3', 'online', 4, false],
])("the paper's example: %s, %s, t = %i is %s", (name, level, t, holds) => {
  expect(solve(named(name), level, t, {})).toMatchObject({ holds });
});

describe.each(REFERENCE)('$name', (entry) => {
  test('has its levels and distances', () => expectReference(entry.code, entry));

  test('keeps them when zero columns spread it over hundreds', () => {
    const rows = entry.rows.map((row) => [...row].map((digit) => digit.padStart(32, '0')).join(''));
    return expectReference(codeFrom(entry.q, rows), entry);
  });

  test('gets true bounds from any budget, and the answer when the solver goes on', () => {
    const solver = solverOf(entry.code);
    const limits = [
      { bytes: 1 },
      { expired: () => true },
      ...[1e2, 1e3, 1e4, 1e5].map((steps) => ({ steps })),
    ];
    for (const limit of limits) {
      const bounds = analyze(solver, PLAIN_LEVELS, limit);
      for (const level of PLAIN_LEVELS) {
        expect(bounds[level]!.min, level).toBeLessThanOrEqual(entry.levels[level]);
        expect(bounds[level]!.max, level).toBeGreaterThanOrEqual(entry.levels[level]);
      }
      for (const { model, t, distance } of entry.games) {
        const verdict = solve(solver, model, t, limit);
        expect([null, distance === null]).toContain(verdict.holds);
        expect([null, distance]).toContain(verdict.distance);
      }
    }
    expect(analyze(solver, PLAIN_LEVELS, {})).toEqual(exactly((level) => entry.levels[level]));
  });
});

test('forty copies of each of two symbols serve forty requests, and no more', () => {
  const solver = named('replication-2x40');
  expect(analyze(solver, PLAIN_LEVELS, {})).toEqual(exactly(() => 40));
  expect(solve(solver, 'online', 41, {})).toMatchObject({ holds: false, distance: 41 });
});

test.each([2, 3, 4])('agrees with the plain solver on random codes over GF(%i)', (q) => {
  const property = fc.property(randomSettings(q, 4, 9), (drawn) => {
    const plain = new PlainSolver(drawn.matrix, { sets: drawn.sets });
    const bounds = analyze(new Solver(instanceOf(drawn)), PLAIN_LEVELS, {});
    expect(bounds).toEqual(exactly((level) => plain.level(level)));
    // A second solver, which must find these without what `analyze` has learnt.
    const solver = new Solver(instanceOf(drawn));
    for (const level of PLAIN_LEVELS.toReversed()) {
      for (let t = Math.max(1, bounds[level]!.min); t <= bounds[level]!.min + 2; t++) {
        const holds = plain.holds(level, t);
        const timed = !holds && (level === 'online' || level === 'async');
        const distance = timed ? plain.distance(level, t) : null;
        expect(solve(solver, level, t, {}), `${level} ${t}`).toMatchObject({
          holds,
          distance,
        });
      }
    }
  });
  fc.assert(property, runs(80));
});
