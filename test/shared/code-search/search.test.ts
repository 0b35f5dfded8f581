import { expect, test } from 'vitest';
import { range } from '../../../shared/base/arrays.ts';
import { seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { verify } from '../../../shared/certificates/checker/verify.ts';
import { mayBeAsync } from '../../../shared/code-search/sieve.ts';
import { ProjectiveSpace } from '../../../shared/code-search/space.ts';
import { LEVELS } from '../../../shared/game/levels.ts';
import { analyze } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import CENSUS from '../../fixtures/census.json' with { type: 'json' };
import { rank } from '../../plain/sets.ts';
import { searchAll } from './support.ts';

const census = (levels = LEVELS) => ({ kind: 'census', levels });
const gap = (upper, lower, by = 1) => ({ kind: 'gap', upper, lower, by });

test.each(CENSUS)('the census of [$n,$k] codes', ({ q, k, n, ...expected }) => {
  expect(searchAll({ q, k, n, question: census() })).toMatchObject({ ...expected, undecided: [] });
});

test.each([2, 3, 4, 5])(
  'ternary codes of length %i with two symbols are counted once each',
  (n) => {
    const columns = range(9)
      .slice(1)
      .map((number) => [number % 3, Math.floor(number / 3)]);
    const scaled = ([a, b]) => ((a || b) === 1 ? [a, b] : [(2 * a) % 3, (2 * b) % 3]).join('');
    const moves = [
      ([a, b]) => [a, b],
      ([a, b]) => [b, a],
      ([a, b]) => [a, (2 * b) % 3],
      ([a, b]) => [b, (2 * a) % 3],
    ];
    const classes = new Set();
    for (const number of range(8 ** n)) {
      const code = range(n).map((j) => columns[(number >> (3 * j)) & 7]);
      if (rank(3, code) === 2)
        classes.add(moves.map((move) => code.map(move).map(scaled).sort().join()).sort()[0]);
    }
    expect(searchAll({ q: 3, k: 2, n, question: census(['pir']) }).codes).toBe(classes.size);
  },
);

test.each([
  ['pir', 'batch', 1],
  ['batch', 'online', 3],
  ['online', 'async', 132],
  ['async', 'strong', 0],
])(
  'skipping what the bounds rule out loses no [8,3] code with %s above %s',
  (upper, lower, count) => {
    const { found } = searchAll({ k: 3, n: 8, question: gap(upper, lower) });
    expect(found).toHaveLength(count);
    expect(found.filter(({ levels }) => levels[upper] <= levels[lower])).toEqual([]);
  },
);

test('a gap of two comes with certificates of both its ends', () => {
  const { found } = searchAll({ k: 3, n: 7, question: gap('batch', 'ml', 2), certificates: true });
  expect(found).toMatchObject([
    {
      levels: { batch: 4, ml: 2 },
      certificates: [
        { t: 4, holds: true },
        { t: 3, holds: false },
      ],
    },
  ]);
  expect(found[0].certificates.map((each) => unwrap(verify(each)).valid)).toEqual([true, true]);
});

test.each([census(), gap('online', 'async')])(
  'a code that runs out of steps is listed in a $kind',
  (question) => {
    const { codes, found, undecided, gaps } = searchAll({ k: 2, n: 3, question, steps: 1 });
    expect([codes > 0, found, gaps['online>async'] ?? 0]).toEqual([true, [], 0]);
    expect(undecided).toContainEqual({
      rows: [
        [1, 0, 1],
        [0, 1, 1],
      ],
      levels: expect.objectContaining({ async: null }),
    });
  },
);

test.each([false, true])('a seeded search repeats itself (local: %s)', (local) => {
  const run = (seed) =>
    searchAll({ k: 3, n: 5, question: gap('online', 'async'), sample: { codes: 60, seed, local } });
  expect(run('a').found.length).toBeGreaterThan(0);
  expect(run('a')).toEqual(run('a'));
  expect(run('a')).not.toEqual(run('b'));
});

test('the sieve agrees with the solver at three jobs, and never turns away a code that holds four', () => {
  const random = seeded(1);
  const values = new Set();
  for (const [k, n] of range(120).map(
    (i) =>
      [
        [2, 8],
        [3, 9],
        [3, 11],
        [4, 11],
      ][i % 4],
  )) {
    const space = unwrap(ProjectiveSpace.of({ q: 2, k, n }));
    const columns = range(n).map(() => Math.floor(random() * space.points.length));
    if (space.distance(columns) < 2) continue;
    const code = space.code(columns);
    const { min } = analyze(new Solver({ code, sets: 'all' }), ['async']).async;
    values.add(min);
    expect(mayBeAsync(code, 3)).toBe(min >= 3);
    if (min >= 4) expect(mayBeAsync(code, min)).toBe(true);
  }
  expect([...values]).toEqual(expect.arrayContaining([2, 3, 4]));
});
