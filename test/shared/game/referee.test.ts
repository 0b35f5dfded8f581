import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { oneTo, range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { START, turnOf } from '../../../shared/game/position.ts';
import { recordOf, replay } from '../../../shared/game/record.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, defaultBudget } from '../../../shared/game/rules.ts';
import { randomSettings, runs } from '../../fixtures/random-codes.ts';
import { matrixFrom } from '../../fixtures/reference.ts';
import { symbolSets } from '../../plain/sets.ts';
import { PlainSolver } from '../../plain/solver.ts';

const request = (symbol) => ({ type: 'request', symbol });
const serve = (...columns) => ({ type: 'serve', columns });
const finish = (...columns) => ({ type: 'finish', columns });
const batch = (...symbols) => ({ type: 'batch', symbols });
const serveBatch = (...sets) => ({ type: 'serve-batch', sets });
const menu = (...sets) => ({ type: 'menu', sets });
const pick = (symbol, ...columns) => ({ type: 'pick', symbol, columns });
const resign = (side) => ({ type: 'resign', side });

const game = (code, model, t, more = {}) => unwrap(checkRules({ code, model, t, ...more }));
const after = (rules, moves) => unwrap(replay(rules, moves)).at(-1)!;

/** Servers a, b, a+b. */
const triangle = (model, t = 2, more = {}) => game('triangle', model, t, more);
/** Servers a, b, a+b, c, a+c, b+c, a+b+c. */
const simplex = (model, more = {}) => game('simplex-3', model, 2, more);
const twoOfA = [request(1), serve(1), request(1), serve(3, 2)];
const full = menu([1], [2], [2, 3], [1, 3]);

test.each([
  ['batch, served', triangle('batch'), [batch(2, 1), serveBatch([2], [1])], 'player', 'served'],
  ['batch, with no service', triangle('batch', 3), [batch(1, 1, 2)], 'adversary', 'blocked'],
  ['batch, given up', triangle('batch'), [batch(1, 1), resign('player')], 'adversary', 'resigned'],
  ['online, served', triangle('online'), twoOfA, 'player', 'served'],
  [
    'online, a poor set',
    triangle('online'),
    [request(1), serve(2, 3), request(2)],
    'adversary',
    'blocked',
  ],
  [
    'online, resigned out of turn',
    triangle('online'),
    [request(1), resign('adversary')],
    'player',
    'resigned',
  ],
  [
    'online, no legal set free',
    triangle('online', 2, { sets: 1 }),
    twoOfA.slice(0, 3),
    'adversary',
    'blocked',
  ],
  [
    'async, on the last move',
    triangle('async', 2, { budget: 4 }),
    [...twoOfA, finish(1), request(2)],
    'adversary',
    'blocked',
  ],
  [
    'async, ending on a finish',
    triangle('async', 2, { budget: 3 }),
    [...twoOfA, finish(1)],
    'player',
    'survived',
  ],
  ['async, ending on a request', triangle('async', 2, { budget: 2 }), twoOfA, 'player', 'survived'],
  ['strong, served', triangle('strong'), [full, pick(1, 1), pick(2, 2)], 'player', 'served'],
  [
    'strong, a set too many',
    triangle('strong'),
    [full, pick(1, 2, 3), request(2)],
    'adversary',
    'blocked',
  ],
  [
    'strong, a set too few',
    triangle('strong'),
    [menu([1], [2]), pick(1, 1), request(1)],
    'adversary',
    'blocked',
  ],
])('ends %s', (_, rules, moves, winner, reason) => {
  const last = after(rules, moves);
  expect(last.ending).toEqual({ winner, reason });
  expect(turnOf(rules, last)).toBeNull();
  expect(recordOf(rules, moves, last)).toMatchObject({ version: 1, winner, moves });
});

describe('refuses', () => {
  const [online, endless, strong] = [simplex('online'), simplex('async'), triangle('strong')];
  const asked = [request(1)];
  const busy = [request(1), serve(2, 3), request(1)];

  function refusal(code, rules, moves, move, words) {
    const error = { code, message: expect.stringContaining(words) };
    expect(play(rules, after(rules, moves), move)).toEqual({ ok: false, error });
  }

  test.each([
    ['bad-message', online, [], request(4), 'no symbol 4'],
    ['bad-message', online, [], request(1.5), 'no symbol 1.5'],
    ['bad-message', online, asked, serve(0), 'no server 0'],
    ['bad-message', online, asked, serve(1, 1), 'twice'],
    ['bad-message', online, [...asked, serve(1)], finish(1), 'no "finish" move'],
    ['bad-message', simplex('batch'), [], batch(1), '2 requests, not 1'],
    ['bad-message', simplex('batch'), [batch(1, 2)], serveBatch([1]), '2 sets'],
    ['game-over', online, twoOfA, resign('player'), 'the player won'],
    ['not-your-turn', online, [], serve(1), "adversary's turn"],
    ['not-your-turn', strong, [], pick(1, 1), "player's turn"],
    ['not-your-turn', strong, [full], full, "adversary's turn"],
    ['too-many-active', endless, twoOfA, request(2), 'At most 2 jobs'],
    ['not-active', endless, [], finish(1), 'none is active'],
    ['not-active', endless, twoOfA, finish(2), 'job 2 holds {2,3}'],
    ['overlaps', online, busy, serve(2, 3), 'Servers 2 and 3 are busy with job 1'],
    ['overlaps', simplex('batch'), [batch(1, 1)], serveBatch([1], [1]), 'Server 1 is busy'],
    ['overlaps', strong, [full, pick(1, 1)], pick(2, 1, 3), 'Server 1 is busy'],
    ['not-recovering', online, asked, serve(), 'give a'],
    ['not-recovering', online, asked, serve(2, 4), 'b and c, but not a'],
    ['not-recovering', online, asked, serve(3), 'neither a nor'],
    ['not-recovering', simplex('batch'), [batch(2, 1)], serveBatch([1], [2]), 'but not b'],
    ['not-recovering', strong, [], menu([3]), 'no single symbol'],
    ['not-minimal', online, asked, serve(1, 2), 'Server 2 is not needed'],
    ['not-minimal', online, asked, serve(2, 3, 4), 'b + (a+b) = a'],
    ['not-minimal', strong, [], menu([1, 2]), 'not needed'],
    ['not-allowed', simplex('online', { sets: 1 }), asked, serve(2, 3), 'at most 1 server'],
    ['not-allowed', triangle('online', 2, { sets: 'simple' }), asked, serve(1), 'simple sets'],
    ['not-allowed', strong, [menu([1])], pick(1, 2, 3), "not on the player's menu"],
    ['not-allowed', strong, [full], request(1), 'Pick the set'],
  ])('%s, case %#', refusal);

  test.each([
    ['bad-message', 'game-over', online, twoOfA, request(9)],
    ['game-over', 'not-your-turn', online, twoOfA, serve(4)],
    ['not-your-turn', 'not-active', endless, asked, finish(5)],
    ['not-your-turn', 'overlaps', endless, twoOfA, serve(1)],
    ['overlaps', 'not-recovering', online, busy, serve(2)],
    ['overlaps', 'not-minimal', online, busy, serve(1, 2)],
    [
      'overlaps',
      'an earlier not-recovering',
      simplex('batch'),
      [batch(1, 2)],
      serveBatch([2], [2]),
    ],
    [
      'not-recovering',
      'an earlier not-minimal',
      simplex('batch'),
      [batch(1, 2)],
      serveBatch([1, 2], [4]),
    ],
    ['not-recovering', 'not-allowed', simplex('online', { sets: 1 }), asked, serve(2, 4)],
    ['not-minimal', 'not-allowed', simplex('online', { sets: 1 }), asked, serve(1, 2)],
    ['not-minimal', 'not-allowed', strong, [full], pick(1, 1, 2)],
  ])('%s before %s', (code, _, rules, moves, move) => refusal(code, rules, moves, move, ''));

  test('a record, naming the move', () => {
    const error = { code: 'not-recovering', message: expect.stringMatching(/^Move 2: /) };
    expect(replay(online, [request(1), serve(2)])).toEqual({ ok: false, error });
  });

  test.each([
    { t: 0 },
    { t: 1.5 },
    { model: 'pir' },
    { budget: 0 },
    { sets: 0 },
    { sets: 'simple' },
  ])('the settings %j', (change) => {
    expect(checkRules({ code: 'simplex-3', model: 'async', t: 2, ...change }).ok).toBe(false);
  });
});

test('jobs keep their numbers, and columns are sorted', () => {
  const { active } = after(simplex('async'), [...twoOfA, finish(1), request(3), serve(4)]);
  expect(active).toEqual([
    { id: 2, symbol: 1, columns: [2, 3] },
    { id: 3, symbol: 3, columns: [4] },
  ]);
});

test('the default budget is 6t, or the distance if that is more', () => {
  expect([defaultBudget(2, null), defaultBudget(2, 4), defaultBudget(2, 13)]).toEqual([12, 12, 13]);
});

test('columns 32 and 64 apart are different servers', () => {
  const rules = game(matrixFrom(2, ['1'.repeat(2000)]), 'online', 5);
  const moves = [1, 33, 65, 1985].flatMap((j) => [request(1), serve(j)]);
  const position = after(rules, [...moves, request(1)]);
  expect(play(rules, position, serve(1985))).toMatchObject({ error: { code: 'overlaps' } });
  expect(unwrap(play(rules, position, serve(2000))).ending?.winner).toBe('player');
});

describe.each([2, 3, 4])('on random codes over GF(%i)', (q) => {
  const choices = fc.array(fc.nat(), { minLength: 12, maxLength: 12 });

  test('the sets accepted and listed are the free ones, and a request with none ends the game', () => {
    const property = fc.property(randomSettings(q, 3, 6), choices, ({ matrix, sets }, path) => {
      const rules = game(matrix, 'async', 3, { sets });
      const lists = symbolSets(matrix, sets);
      const subsets = range(2 ** rules.code.n).map((bits) =>
        oneTo(6).filter((j) => (bits >> (j - 1)) & 1),
      );
      let position = START;
      for (const choice of path) {
        const { moves } = legalMoves(rules, position);
        if (position.pending.length > 0) {
          const used = position.active.flatMap((job) => job.columns);
          const free = lists[position.pending[0] - 1].filter(
            (set) => !set.some((j) => used.includes(j)),
          );
          expect(moves).toEqual(free.map((set) => serve(...set)));
          const accepted = subsets.filter((set) => play(rules, position, serve(...set)).ok);
          expect(accepted.sort()).toEqual(free.sort());
          expect(position.ending !== null).toBe(free.length === 0);
        }
        if (position.ending) return;
        position = unwrap(play(rules, position, moves[choice % moves.length]));
      }
    });
    fc.assert(property, runs(40));
  });

  test('a batch ends the game exactly when it has no service', () => {
    const sizes = fc.integer({ min: 1, max: 4 });
    const property = fc.property(
      randomSettings(q, 3, 8),
      sizes,
      choices,
      ({ matrix, sets }, t, picks) => {
        const rules = game(matrix, 'batch', t, { sets });
        const symbols = picks.slice(0, t).map((choice) => (choice % rules.code.k) + 1);
        const shown = after(rules, [batch(...symbols)]);
        const last = shown.ending
          ? shown
          : unwrap(play(rules, shown, legalMoves(rules, shown).moves[0]));
        const served = new PlainSolver(matrix, { sets }).serves(symbols);
        expect(last.ending?.reason).toBe(served ? 'served' : 'blocked');
      },
    );
    fc.assert(property, runs(60));
  });
});
