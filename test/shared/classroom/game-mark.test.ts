import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../shared/base/arrays.ts';
import { sideOf, SIDES } from '../../../shared/game/move.ts';
import { tableOf } from './play.ts';

const request = (symbol) => ({ type: 'request', symbol });
const serve = (...columns) => ({ type: 'serve', columns });
const finish = (...columns) => ({ type: 'finish', columns });

/** Small binary codes [I M] under every model, with a side for the student and a seed for the play. */
const games = fc
  .record({
    k: fc.integer({ min: 2, max: 3 }),
    parities: fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 4 }),
    model: fc.constantFrom('online', 'async', 'online', 'async', 'batch', 'strong'),
    t: fc.integer({ min: 2, max: 3 }),
    budget: fc.integer({ min: 3, max: 9 }),
    side: fc.constantFrom(...SIDES),
    rival: fc.constantFrom('perfect', 'any'),
    seed: fc.nat(),
  })
  .map(({ k, parities, model, t, budget, ...rest }) => {
    const columns = [...range(k).map((i) => 1 << i), ...parities.map((each) => each % 2 ** k || 3)];
    const code = { q: 2, rows: range(k).map((i) => columns.map((column) => (column >> i) & 1)) };
    return { settings: { code, model, t, budget: model === 'async' ? budget : null }, ...rest };
  });

/** Checks a property, and that enough of the games were marked for it to have been put to the test. */
function holds(property: (table: ReturnType<typeof tableOf>, game) => void) {
  let marked = 0;
  fc.assert(
    fc.property(games, (game) => {
      const table = tableOf(game.settings);
      const best = table.playOut(game.side, 'perfect', 'perfect', game.seed);
      if (table.mark(game.side, best.moves) === null) return;
      marked++;
      property(table, game);
    }),
    { numRuns: 150 },
  );
  expect(marked).toBeGreaterThan(40);
}

const turnsOf = (moves, side) => moves.flatMap((move, seq) => (sideOf(move) === side ? seq : []));

describe('the mark of a game', () => {
  test('is 1 for best play, on a side that must lose too, and whatever the partner does', () => {
    holds((table, { side, rival, seed }) => {
      const { moves } = table.playOut(side, 'perfect', rival, seed);
      const mark = table.mark(side, moves);
      // A poor menu may leave the adversary no way to go wrong.
      if (mark !== null || table.rules.model !== 'strong') expect(mark).toBe(1);
    });
  });

  test('is 0 for making no move, whether or not the clock plays on', () => {
    holds((table, { side, seed }) => {
      const { moves } = table.playOut(side, 'perfect', 'perfect', seed);
      const turns = turnsOf(moves, side);
      expect(table.mark(side, moves.slice(0, turns[0]))).toBe(0);
      expect(table.mark(side, moves, turns)).toBe(0);
    });
  });

  test('is never more for stopping, resigning or leaving a move to the clock', () => {
    holds((table, { side, rival, seed }) => {
      const { moves } = table.playOut(side, seed % 3 ? 'any' : 'perfect', rival, seed);
      const whole = table.mark(side, moves) ?? 1;
      let earlier = 0;
      for (const seq of turnsOf(moves, side)) {
        const stopped = table.mark(side, moves.slice(0, seq)) ?? 0;
        expect(stopped).toBeGreaterThanOrEqual(earlier);
        expect(stopped).toBeLessThanOrEqual(whole);
        earlier = stopped;
        const resigned = [...moves.slice(0, seq), { type: 'resign', side }];
        expect(table.mark(side, resigned) ?? 0).toBe(stopped);
        expect(table.mark(side, moves, [seq]) ?? 0).toBeLessThanOrEqual(whole);
      }
    });
  });

  test('is at least 0.8 for a win that can be forced, and at most 0.5 for missing it', () => {
    holds((table, { side, rival, seed }) => {
      const { moves, won } = table.playOut(side, 'any', rival, seed);
      const mark = table.mark(side, moves);
      if (!table.favours(side) || mark === null) return;
      if (won) expect(mark).toBeGreaterThanOrEqual(0.8);
      else expect(mark).toBeLessThanOrEqual(0.5);
      for (const seq of turnsOf(moves, side))
        expect(table.mark(side, moves.slice(0, seq))).toBeLessThanOrEqual(0.5);
    });
  });

  test('is not lowered by a partner who stalls or resigns', () => {
    holds((table, { side, seed }) => {
      const { moves } = table.playOut(side, 'perfect', 'perfect', seed);
      const other = SIDES.find((each) => each !== side);
      for (const seq of turnsOf(moves, other)) {
        const before = moves.slice(0, seq);
        expect([1, null]).toContain(table.mark(side, before));
        expect([1, null]).toContain(table.mark(side, [...before, { type: 'resign', side: other }]));
      }
    });
  });

  test.each([
    ['replication-2x3', 'async', 3, 'player'],
    ['replication-2x2', 'online', 3, 'player'],
    ['triangle', 'online', 2, 'adversary'],
    ['simplex-3', 'batch', 4, 'player'],
    ['replication-1x2', 'online', 3, 'adversary'],
  ] as const)('is withheld on %s, %s, t = %i, where the %s cannot err', (code, model, t, side) => {
    const table = tableOf({ code, model, t });
    const { moves } = table.playOut(side, 'any', 'any', 1);
    for (const played of [moves, []])
      expect(table.markOf('solo', side, table.seatedGame(side, played))).toEqual({
        mark: null,
        why: 'No choice could be wrong.',
      });
  });
});

describe('on the asynchronous triangle', () => {
  const table = tableOf({ code: 'triangle', model: 'async', t: 2 });
  const BEST = [request(1), serve(1), request(1), serve(2, 3), finish(1), request(2)];
  const DITHER = [request(1), serve(1), finish(1)];
  const solo = (side, moves, clock?) =>
    table.markOf('solo', side, table.seatedGame(side, moves, clock));

  test.each([
    ['adversary', BEST, 1, 'You won as quickly as best play does.'],
    ['adversary', [...DITHER, ...BEST], 0.933, 'You won in 6 moves, where best play needs 4.'],
    ['adversary', BEST.slice(0, 2), 0.1, 'but time ran out, and at best you were 3 moves from it.'],
    ['adversary', range(6).flatMap(() => DITHER), 0.1, 'You could have forced a win, but did not'],
    ['player', BEST, 1, 'you lasted as long as anyone can.'],
    ['player', [request(1), serve(2, 3), request(2)], 0.133, 'and you lasted 1.'],
  ])('the %s is told why: %#', (side, moves, mark, why) => {
    expect(solo(side, moves)).toEqual({
      mark: expect.closeTo(mark),
      why: expect.stringContaining(why),
    });
  });

  test('a lucky move of the clock earns nothing, but a forced one costs nothing', () => {
    expect(solo('adversary', BEST, [4]).mark).toBe(0.2);
    expect(solo('player', BEST, [3]).mark).toBe(1);
  });

  test('a pair’s mark is the mean of both games, and holding up the first loses the second', () => {
    const won = table.seatedGame('adversary', BEST);
    const hasty = table.seatedGame('player', [request(1), serve(2, 3), request(2)]);
    expect(table.markOf('pairs', 'player', won, hasty).mark).toBeCloseTo((1 + 0.4 / 3) / 2);
    const stalled = table.seatedGame('adversary', BEST.slice(0, 4));
    expect(table.markOf('pairs', 'player', stalled)).toMatchObject({
      mark: 0.1,
      why: expect.stringContaining('as the player, you did not get to the return game.'),
    });
  });

  test('a student whose turn never came is not marked, unless they were away', () => {
    const waiting = table.seatedGame('player', []);
    expect(table.markOf('pairs', 'player', waiting).mark).toBeNull();
    expect(table.markOf('pairs', 'player', { ...waiting, absent: true }).mark).toBe(0);
  });

  test('leaving a bad game to a bot for a fresh one gains nothing', () => {
    const left = { ...table.seatedGame('adversary', DITHER), seated: {} };
    const fresh = table.seatedGame('adversary', BEST);
    expect(table.markOf('solo', 'adversary', fresh, left).mark).toBe(0.1);
  });

  test('a vote counts only where it can go wrong, and no vote is a wrong one', () => {
    const votes = (...cast) => ({
      moves: BEST,
      decisions: cast.map(([seq, move]) => ({ student: 's', seq, move })),
    });
    const mark = (...cast) => table.markOf('vote', 'adversary', votes(...cast)).mark;
    expect(mark()).toBe(0);
    expect(mark([0, request(2)])).toBe(0);
    expect(mark([2, request(1)], [4, finish(2, 3)])).toBeCloseTo(1 / 3);
    expect(mark([2, request(1)], [4, finish(1)], [5, request(2)])).toBe(1);
  });
});
