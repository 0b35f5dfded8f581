import { expect, test } from 'vitest';
import { oneTo } from '../../../shared/base/arrays.ts';
import { seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { botMove } from '../../../shared/bots/built-in.ts';
import { BOTS } from '../../../shared/bots/roster.ts';
import { anyFreeSet, freeSets } from '../../../shared/codes/free-sets.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { LEVELS } from '../../../shared/game/levels.ts';
import { START, turnOf } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { rulesFor } from '../../../shared/game/rules.ts';
import { SolverCache } from '../../../shared/solver/cache.ts';
import { analyze } from '../../../shared/solver/decide.ts';

const solvers = new SolverCache();
const codes = Object.fromEntries(
  ['evasive-3-3', 'evasive-5-3'].map((name) => [name, unwrap(namedCode(name))]),
);
const ADVERSARIES = BOTS.filter(({ side }) => side === 'adversary').map(({ name }) => name);

function playOut(rules, adversary, player) {
  const turn = { rules, solver: solvers.get(rules), random: seeded(1), limits: { steps: 100_000 } };
  let position = START;
  while (!position.ending) {
    const bot = turnOf(rules, position) === 'player' ? player : adversary;
    position = unwrap(play(rules, position, botMove(bot, { ...turn, position })));
  }
  return position;
}

test.each([
  ['evasive-3-3', 9, 'all'],
  ['evasive-3-3', 9, 'simple'],
  ['evasive-5-3', 25, 'all'],
  ['evasive-5-3', 25, 'simple'],
])('menu holds %s at t=%i with %s sets against every adversary', (name, t, sets) => {
  for (const model of ['online', 'async']) {
    const rules = unwrap(rulesFor(codes[name], { model, t, sets, budget: 3 * t }));
    for (const adversary of ADVERSARIES)
      expect(playOut(rules, adversary, 'menu').ending.winner).toBe('player');
  }
});

test('perfect beats menu one request past the structure', () => {
  const rules = unwrap(rulesFor(codes['evasive-3-3'], { model: 'online', t: 10, sets: 'simple' }));
  expect(playOut(rules, 'perfect', 'menu')).toMatchObject({
    spent: 10,
    ending: { reason: 'blocked' },
  });
});

test('the simple sets of evasive-3-3 give exactly 9 at every level, with no search', () => {
  const levels = analyze(solvers.get({ code: codes['evasive-3-3'], sets: 'simple' }), LEVELS, {
    steps: 0,
  });
  expect(Object.values(levels)).toEqual(LEVELS.map(() => ({ min: 9, max: 9 })));
});

test('a code whose sets cannot be listed gets bounds, with no time limit needed', () => {
  const solver = solvers.get({ code: unwrap(namedCode('evasive-3-3')), sets: 'all' });
  expect(analyze(solver, ['pir'], { bytes: 2 ** 20 })).toEqual({ pir: { min: 9, max: 10 } });
});

test('a list of sets says when it is capped', () => {
  const pending = { ...START, pending: [1] };
  const list = (sets) =>
    legalMoves(unwrap(rulesFor(codes['evasive-5-3'], { model: 'async', t: 25, sets })), pending);
  expect(list('all').capped).toBe(true);
  expect(list('simple').capped).toBe(false);
  expect(list('simple').moves).toHaveLength(25);
});

test('a rank test finds the sets that are not simple, and sees when none is left', () => {
  const code = codes['evasive-3-3'];
  const instance = { code, sets: 'all' };
  const holding = oneTo(code.n).filter((column) => code.columns[column - 1][0]);
  expect(anyFreeSet(instance, 1, new Set(holding))).toBeNull();
  expect(freeSets(instance, 1, new Set(holding))).toEqual({ sets: [], capped: false });
  const simple = freeSets({ code, sets: 'simple' }, 1).sets;
  const busy = new Set([1, ...simple.map((set) => set[0])]);
  expect(anyFreeSet({ code, sets: 'simple' }, 1, busy)).toBeNull();
  const columns = anyFreeSet(instance, 1, busy);
  const rules = unwrap(rulesFor(code, { model: 'async', t: 9 }));
  expect(columns.filter((column) => busy.has(column))).toEqual([]);
  expect(play(rules, { ...START, pending: [1] }, { type: 'serve', columns }).ok).toBe(true);
});
