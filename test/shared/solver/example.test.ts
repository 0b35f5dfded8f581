// The paper's 3×8 example, in which a multiset of services does what no set can. Each figure is
// counted from the definitions, and then asked of the solver.
import { expect, test } from 'vitest';
import { Meter } from '../../../shared/base/meter.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { matrixOf } from '../../../shared/codes/code.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { START } from '../../../shared/game/position.ts';
import { solve } from '../../../shared/solver/decide.ts';
import { breakMenu } from '../../../shared/solver/menu-game.ts';
import { measureServices } from '../../../shared/solver/menus/structure.ts';
import { bestRatio, ratioText } from '../../../shared/solver/ratio.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { matrixFrom } from '../../fixtures/reference.ts';
import { hasStructure, jam, measure, meets, onMenu } from '../../plain/menus.ts';
import { symbolSets } from '../../plain/sets.ts';

const matrix = matrixFrom(2, ['10101011', '01100111', '00011111']);
const code = unwrap(namedCode('simplex-3-plus'));
const lists = symbolSets(matrix);
const solver = () => new Solver({ code, sets: 'all' });

/** "1 23" is {1}, {2,3}. */
const sets = (text: string) => text.split(' ').map((set) => [...set].map(Number));
const MENU = ['1 23 67 68', '2 46 57 58', '4 15 37 38'].map(sets);

/** For each request, every choice of its sets, with the most of them that one excludes. */
const collections = lists.map((list) =>
  list
    .reduce((all, set) => [...all, ...all.map((chosen) => [...chosen, set])], [[]] as number[][][])
    .map((chosen) => ({ chosen, ...measure([chosen]) })),
);
const within = (request: number, least: number, L: number) =>
  collections[request].filter((each) => each.m >= least && each.L <= L).map(({ chosen }) => chosen);

test('request 1 has 11 sets', () => {
  expect(matrixOf(code)).toEqual(matrix);
  expect(lists[0]).toEqual(sets('1 23 45 67 68 247 248 256 346 357 358'));
  expect(recoverySets(code)).toEqual(lists);
});

test('the menu holds three jobs', () => {
  expect(onMenu(lists, MENU.flat())).toEqual(MENU);
  expect(jam(MENU, 3)).toBeNull();
  expect(breakMenu({ code, t: 3 }, MENU.flat(), START, new Meter())).toBeNull();
  expect(solve(solver(), 'strong', 3).holds).toBe(true);
});

test.each([0, 1, 2])(
  'M₁, M₂, M₃ are 4, 5, 6, and M_L ≤ 2L from then on (request index %i)',
  (request) => {
    const most = (L: number) => Math.max(...within(request, 0, L).map(({ length }) => length));
    expect([1, 2, 3].map(most)).toEqual([4, 5, 6]);
    for (let L = 4; L <= 11; L++) expect(most(L), `L = ${L}`).toBeLessThan(2 * L + 1);
  },
);

test('with L = 2 each request has one collection of five, and they clash', () => {
  const only = ['1 23 45 67 68', '2 13 46 57 58', '4 15 26 37 38'].map(sets);
  expect([0, 1, 2].map((request) => within(request, 5, 2))).toEqual(only.map((each) => [each]));
  expect(only[2].filter((set) => meets(set, [2, 3]))).toEqual(sets('26 37 38'));
});

test('with L = 1 each request has 15 disjoint collections, and every triple clashes', () => {
  const [as, bs, cs] = [0, 1, 2].map((request) => within(request, 3, 1));
  expect([as.length, bs.length, cs.length]).toEqual([15, 15, 15]);
  const worst = as.flatMap((a) => bs.flatMap((b) => cs.map((c) => measure([a, b, c]).L)));
  expect(Math.min(...worst)).toBeGreaterThanOrEqual(2);
});

test('no set of services has m ≥ 2L + 1', () => {
  for (let L = 1; L <= 5; L++) expect(hasStructure(lists, 2 * L + 1, L), `L = ${L}`).toBe(false);
  expect(solve(solver(), 'distinct', 3).holds).toBe(false);
  expect(ratioText(bestRatio(solver(), 'distinct').structure)).toBe('2');
});

test('the menu with its single columns doubled is a (5,2) multiset, and none is better', () => {
  expect(measure(MENU.map((list) => [list[0], ...list]))).toEqual({ m: 5, L: 2 });
  const counts = MENU.map(() => [2, 1, 1, 1]);
  expect(measureServices(8, MENU, new Meter(), counts)).toMatchObject({ m: 5, L: 2, t: 3 });
  expect(solve(solver(), 'ml', 3).holds).toBe(true);
  expect(bestRatio(solver(), 'ml')).toMatchObject({ proved: true });
  expect(ratioText(bestRatio(solver(), 'ml').structure)).toBe('5/2');
});
