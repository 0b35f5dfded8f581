import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Meter } from '../../../shared/base/meter.ts';
import { pick, seeded, shuffled } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { matrixOf } from '../../../shared/codes/code.ts';
import { LEVELS, SOLVER_LEVELS } from '../../../shared/game/levels.ts';
import { START } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { advise } from '../../../shared/solver/advice.ts';
import { analyze, solve } from '../../../shared/solver/decide.ts';
import { breakMenu, menuFor } from '../../../shared/solver/menu-game.ts';
import { ProvedBounds } from '../../../shared/solver/proved-bounds.ts';
import { bestRatio, ratioText } from '../../../shared/solver/ratio.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { instanceOf, randomSettings, runs } from '../../fixtures/random-codes.ts';
import { LARGER, REFERENCE } from '../../fixtures/reference.ts';
import {
  bestPlainRatio,
  hasMenu,
  isStronglyAsynchronous,
  jam,
  measure,
  onMenu,
} from '../../plain/menus.ts';
import { symbolSets } from '../../plain/sets.ts';

const solverOf = (drawn) => new Solver(instanceOf(drawn));
const valueOf = (ratio) => (ratio ? ratio.m / ratio.L : 0);
const exactly = (levels) =>
  Object.fromEntries(Object.entries(levels).map(([level, t]) => [level, { min: t, max: t }]));

const anyCode = fc.oneof(randomSettings(2, 4, 9), randomSettings(3, 3, 7), randomSettings(4, 3, 6));

/** Codes with few enough sets for the plain searches. */
const smallCode = anyCode
  .map((drawn) => ({ ...drawn, lists: symbolSets(drawn.matrix, drawn.sets) }))
  .filter(({ lists }) => lists.every((list) => list.length <= 9));

/** A structure's services are legal, and counting gives its m and L. */
function expectStructure(lists, { services, counts, m, L }) {
  services.forEach((list, i) => expect(lists[i]).toEqual(expect.arrayContaining(list)));
  const repeated = services.map((list, i) =>
    list.flatMap((set, at) => Array(counts[i][at]).fill(set)),
  );
  expect(measure(repeated)).toEqual({ m, L });
}

describe('the reference codes', () => {
  test.each([...REFERENCE, ...LARGER])('$name has its levels and best ratio', (entry) => {
    const solver = new Solver({ code: entry.code, sets: 'all' });
    const bounds = analyze(solver, LEVELS);
    expect(bounds).toMatchObject(exactly(entry.levels));
    // No ratio is on file for the larger codes, and proving theirs may take long.
    const { structure, proved } = bestRatio(solver, 'ml', entry.bestRatio ? {} : { steps: 1e7 });
    if (entry.bestRatio) expect([ratioText(structure), proved]).toEqual([entry.bestRatio, true]);
    if (proved) expect(Math.ceil(valueOf(structure))).toBe(bounds.ml!.min);
    expectStructure(symbolSets(entry.matrix), structure);
  });

  test.each(REFERENCE)('$name gets true bounds from any budget, and then goes on', (entry) => {
    const solver = new Solver({ code: entry.code, sets: 'all' });
    const [m, L = 1] = entry.bestRatio.split('/').map(Number);
    const steps = [1e2, 1e3, 1e4, 3e4, 1e5, 3e5, 1e6].map((steps) => ({ steps }));
    for (const limits of [{ bytes: 1 }, { expired: () => true }, { bytes: 30_000 }, ...steps]) {
      const bounds = analyze(solver, ['strong', 'ml', 'distinct'], limits);
      for (const level of ['strong', 'ml'] as const) {
        const value = entry.levels[level];
        expect(bounds[level]!.min, level).toBeLessThanOrEqual(value);
        expect(bounds[level]!.max, level).toBeGreaterThanOrEqual(value);
        expect(solve(solver, level, value + 1, limits).holds).not.toBe(true);
      }
      const { structure, proved } = bestRatio(solver, 'ml', limits);
      expect(valueOf(structure)).toBeLessThanOrEqual(m / L);
      if (proved) expect(ratioText(structure)).toBe(entry.bestRatio);
    }
    expect(analyze(solver, LEVELS)).toEqual(exactly(entry.levels));
  });
});

/** A level's value from a solver that has no bounds to start from, and is told none by other levels. */
function searched(drawn, level) {
  const holds = (t: number) => {
    const solver = solverOf(drawn);
    Object.assign(solver, { proved: new ProvedBounds({ min: 0, max: Infinity }), structure: null });
    const meter = new Meter();
    const below = { m: t - 1, L: 1 };
    if (level === 'strong') return 'menu' in solver.menus(meter).menu(t, meter);
    if (level === 'ml') return 'structure' in solver.menus(meter).ml(below, meter);
    if (level === 'distinct') return 'structure' in solver.menus(meter).distinct(below, meter);
    return solve(solver, level, t).holds;
  };
  let t = 0;
  while (holds(t + 1)) t++;
  return t;
}

describe('on random codes', () => {
  test('strong agrees with the plain search, and its menu holds', () => {
    const property = fc.property(smallCode, ({ lists, ...drawn }) => {
      const solver = solverOf(drawn);
      const t = analyze(solver, ['strong']).strong!.min;
      expect([hasMenu(lists, t), hasMenu(lists, t + 1)]).toEqual([true, false]);
      if (t > 0) expect(jam(onMenu(lists, menuFor(solver, t, new Meter())!), t)).toBeNull();
    });
    fc.assert(property, runs(150));
  });

  test('distinct agrees with the plain search, and ml is no worse than any multiset with L ≤ 2', () => {
    const property = fc.property(smallCode, ({ lists, ...drawn }) => {
      const longest = Math.max(...lists.map((list) => list.length));
      for (const level of ['distinct', 'ml'] as const) {
        const solver = solverOf(drawn);
        const bounds = analyze(solver, [level]);
        const { structure, proved } = bestRatio(solver, level);
        const ratio = valueOf(structure);
        expect([proved, bounds]).toEqual([true, exactly({ [level]: Math.ceil(ratio) })]);
        if (structure) expectStructure(lists, structure);
        if (level === 'distinct') expect(ratio).toBe(bestPlainRatio(lists, longest));
        else expect(ratio).toBeGreaterThanOrEqual(bestPlainRatio(lists, 2, { repeats: true }));
      }
    });
    fc.assert(property, runs(80));
  });

  test('separate searches form the chain, and async is strong up to t = 2', () => {
    const property = fc.property(anyCode, (drawn) => {
      const values = Object.fromEntries(
        SOLVER_LEVELS.map((level) => [level, searched(drawn, level)]),
      );
      expect(Object.values(values)).toEqual(Object.values(values).sort((a, b) => b - a));
      expect(Math.min(values.strong, 2)).toBe(Math.min(values.async, 2));
      expect(analyze(solverOf(drawn), SOLVER_LEVELS)).toEqual(exactly(values));
    });
    fc.assert(property, runs(80));
  });

  test('reordering rows and columns changes no level and no ratio', () => {
    const summary = (matrix) => {
      const solver = solverOf({ matrix, sets: 'all' });
      return [analyze(solver, SOLVER_LEVELS), ratioText(bestRatio(solver, 'ml').structure)];
    };
    const property = fc.property(anyCode, fc.nat(), ({ matrix }, seed) => {
      const random = seeded(seed);
      const order = shuffled([...matrix.rows[0].keys()], random);
      const rows = shuffled(matrix.rows, random).map((row) => order.map((j) => row[j]));
      expect(summary({ q: matrix.q, rows })).toEqual(summary(matrix));
    });
    fc.assert(property, runs(60));
  });

  /** A game with a random menu, and that menu's sets for each symbol. */
  const drafted = fc
    .tuple(smallCode, fc.integer({ min: 1, max: 4 }), fc.nat())
    .map(([{ lists, ...drawn }, t, seed]) => {
      const random = seeded(seed);
      const sets = lists.flat().filter((set) => random() < 1.2 / Math.sqrt(set.length));
      const rules = { ...instanceOf(drawn), model: 'strong' as const, t, budget: null };
      const position = unwrap(play(rules, START, { type: 'menu', sets }));
      return { rules, position, random, menu: onMenu(lists, sets) };
    });

  test('a menu is strongly online just when it is strongly asynchronous', () => {
    const property = fc.property(drafted, ({ rules, position, menu }) => {
      const holds = isStronglyAsynchronous(menu, rules.t);
      expect(jam(menu, rules.t) === null).toBe(holds);
      expect(breakMenu(rules, position.menu!, START, new Meter()) === null).toBe(holds);
    });
    fc.assert(property, runs(200));
  });

  test('advice in the strong game is that of the plain search, for every move', () => {
    const property = fc.property(drafted, ({ rules, position: first, random, menu }) => {
      const solver = new Solver(rules);
      const plainValue = (position) => {
        if (position.ending?.reason === 'blocked') return { winner: 'adversary', distance: 0 };
        const active = position.active.map((job) => job.columns);
        const history = jam(menu, rules.t, active);
        if (!history) return { winner: 'player', distance: null };
        return { winner: 'adversary', distance: history.length - active.length + 1 };
      };
      const wins = hasMenu(symbolSets(matrixOf(rules.code), rules.sets), rules.t);
      expect(advise(solver, rules, START).value.winner).toBe(wins ? 'player' : 'adversary');
      for (let position = first; !position.ending;) {
        const { value, moves } = advise(solver, rules, position);
        expect(value).toEqual(plainValue(position));
        for (const { move, ...after } of moves)
          expect(after).toEqual(plainValue(unwrap(play(rules, position, move))));
        position = unwrap(play(rules, position, pick(moves, random).move));
      }
    });
    fc.assert(property, runs(150));
  });
});
