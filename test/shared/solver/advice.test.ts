import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Meter } from '../../../shared/base/meter.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { START } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules } from '../../../shared/game/rules.ts';
import { advise, evaluate } from '../../../shared/solver/advice.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { randomSettings, runs } from '../../fixtures/random-codes.ts';
import { PlainSolver } from '../../plain/solver.ts';

const PLAYER_WINS = { winner: 'player', distance: null };

function plainValue(plain: PlainSolver, { model, t, budget }, { active, pending, spent, ending }) {
  if (ending?.winner === 'player') return PLAYER_WINS;
  if (model === 'batch') {
    const served = pending.length > 0 ? plain.serves(pending) : plain.holds('batch', t);
    return served ? PLAYER_WINS : { winner: 'adversary', distance: null };
  }
  const distance = plain.distance(
    model,
    t,
    active.map((job) => job.columns),
    pending[0],
  );
  const inTime = distance < Infinity && spent + distance <= (budget ?? Infinity);
  return inTime ? { winner: 'adversary', distance } : PLAYER_WINS;
}

const GAMES = [
  { model: 'batch', budgets: fc.constant(null) },
  { model: 'online', budgets: fc.constant(null) },
  { model: 'async', budgets: fc.constant(null) },
  { model: 'async', budgets: fc.integer({ min: 1, max: 9 }), note: ' with a move budget' },
].map((game) => ({ name: game.model + (game.note ?? ''), ...game }));

describe.each([2, 3, 4])('at random positions over GF(%i)', (q) => {
  test.each(GAMES)('each move has its plain value in $name', ({ model, budgets }) => {
    const cases = fc.record({
      instance: randomSettings(q, 3, 8),
      // Around the code's level, where moves differ in value.
      excess: fc.constantFrom(0, 0, 1, 1, 2),
      budget: budgets,
      path: fc.array(fc.noBias(fc.nat()), { minLength: 12, maxLength: 12 }),
    });
    const property = fc.property(cases, ({ instance, excess, budget, path }) => {
      const { matrix, sets } = instance;
      const plain = new PlainSolver(matrix, { sets });
      const t = Math.max(1, plain.level(model) + excess);
      const rules = unwrap(checkRules({ code: matrix, model, t, sets, budget }));
      const solver = new Solver(rules);
      const memo = new Map();
      let position = START;
      for (const choice of path) {
        const { moves } = legalMoves(rules, position);
        const next = moves.map((move) => unwrap(play(rules, position, move)));
        const advice = advise(solver, rules, position, {});
        expect(advice.value).toEqual(plainValue(plain, rules, position));
        const values = moves.map((move, i) => ({ move, ...plainValue(plain, rules, next[i]) }));
        expect(advice.moves).toHaveLength(values.length);
        expect(advice.moves).toEqual(expect.arrayContaining(values));
        const remembered = next.map((each) => evaluate(solver, rules, each, new Meter(), memo));
        expect(remembered).toEqual(next.map((each) => plainValue(plain, rules, each)));
        if (position.ending) return;
        position = next[choice % next.length];
      }
    });
    fc.assert(property, runs(40));
  });
});

test('a memo keeps no value that a budget cut short', () => {
  const rules = unwrap(checkRules({ code: 'simplex-3', model: 'async', t: 3 }));
  const position = unwrap(play(rules, START, { type: 'request', symbol: 1 }));
  const valueWithin = (solver, memo, steps) =>
    evaluate(solver, rules, position, new Meter({ steps }), memo);
  const full = valueWithin(new Solver(rules), undefined, Infinity);
  expect(full.distance).toBeGreaterThan(0);
  for (let steps = 1; steps < 1e7; steps *= 2) {
    const [solver, memo] = [new Solver(rules), new Map()];
    valueWithin(solver, memo, steps);
    expect(valueWithin(solver, memo, Infinity)).toEqual(full);
  }
});
