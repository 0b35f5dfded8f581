import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unwrap } from '../../../shared/base/result.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { LEVELS } from '../../../shared/game/levels.ts';
import { replay } from '../../../shared/game/record.ts';
import { fullAnalysis } from '../../../shared/solver/analysis.ts';
import { analyze } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { randomSettings, runs, instanceOf } from '../../fixtures/random-codes.ts';
import { REFERENCE } from '../../fixtures/reference.ts';
import { symbolSets } from '../../plain/sets.ts';
import { PlainSolver } from '../../plain/solver.ts';

const named = (name: string) => new Solver({ code: unwrap(namedCode(name)), sets: 'all' });
const stoppedClock = () => 0;

/** There is a reason for the first value and for each step down, and each is true. */
function expectReasons(drawn) {
  const instance = instanceOf(drawn);
  const plain = new PlainSolver(drawn.matrix, { sets: drawn.sets });
  const { levels, reasons } = fullAnalysis(
    new Solver(instance),
    { reasons: true },
    {},
    stoppedClock,
  );
  const steps = LEVELS.filter((level, i) => !i || levels[level]!.max < levels[LEVELS[i - 1]]!.max);
  expect(reasons).toMatchObject(steps.map((level) => ({ level, t: levels[level]!.max + 1 })));
  for (const { level, t, cause } of reasons!) {
    expect(cause.kind).not.toBe('search');
    if (cause.kind === 'scarce') {
      expect(cause.columns.length).toBeLessThan(t);
      for (const set of symbolSets(drawn.matrix, drawn.sets)[cause.symbol - 1])
        expect(set.some((column) => cause.columns.includes(column))).toBe(true);
    }
    if (cause.kind === 'batch')
      expect([cause.symbols.length, plain.serves(cause.symbols)]).toEqual([t, false]);
    if (!('moves' in cause)) continue;
    const positions = unwrap(replay({ ...instance, model: level, t, budget: null }, cause.moves));
    expect(positions.at(-1)!.ending).toEqual({ winner: 'adversary', reason: 'blocked' });
    if (cause.kind !== 'line') continue;
    // Neither side gives away a move: the plain distance falls by one with each of the adversary's.
    for (const { active, pending, spent } of positions) {
      const distance = plain.distance(
        level,
        t,
        active.map((job) => job.columns),
        pending[0],
      );
      expect(spent + distance).toBe(positions.at(-1)!.spent);
    }
  }
}

test.each(REFERENCE.filter(({ code }) => code.n <= 10 && code.field.q !== 5))(
  'the reasons for $name are true',
  ({ matrix }) => expectReasons({ matrix, sets: 'all' }),
);

test.each([2, 3])('the reasons for random codes over GF(%i) are true', (q) => {
  fc.assert(fc.property(randomSettings(q, 4, 8), expectReasons), runs(60));
});

test('a line reads as a game', () => {
  const { reasons } = fullAnalysis(named('triangle'), { reasons: true }, {}, stoppedClock);
  expect(reasons![1].steps).toEqual([
    'request a, served by {1}',
    'request a, served by {2,3}',
    'finish the job on {1}',
    'request b, which has no free set',
  ]);
});

test('with no time for the extras, the levels stay decided', () => {
  const solver = named('simplex-3-plus');
  const levels = analyze(solver);
  const analysis = fullAnalysis(solver, { reasons: true }, { expired: () => true }, stoppedClock);
  expect(analysis).toMatchObject({ levels, bestRatio: null });
  expect(analysis.reasons!.at(-1)).toMatchObject({ level: 'async', cause: { kind: 'search' } });
});

test('a small code has its ratio even on a machine that crawls', () => {
  let time = 0;
  const analysis = fullAnalysis(named('simplex-3-plus'), {}, {}, () => (time += 60_000));
  expect(analysis.bestRatio).toBe('5/2');
});

test('a question with no extras costs no more than its levels', () => {
  const levels = ['pir', 'batch', 'online', 'async'] as const;
  const [bare, full] = [named('subcube-2'), named('subcube-2')];
  expect(fullAnalysis(full, { levels }, {}, stoppedClock)).toEqual({
    levels: analyze(bare, levels),
  });
  expect([full.states, full.bytes]).toEqual([bare.states, bare.bytes]);
});

test('a level left open has no reason and no ratio', () => {
  const analysis = fullAnalysis(
    named('simplex-6'),
    { reasons: true },
    { steps: 1000 },
    stoppedClock,
  );
  expect(analysis).toMatchObject({ bestRatio: null, reasons: [] });
});
