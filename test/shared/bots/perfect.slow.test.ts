import { describe, expect, test } from 'vitest';
import { sameSet } from '../../../shared/algebra/column-set.ts';
import { range } from '../../../shared/base/arrays.ts';
import { seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { botMove } from '../../../shared/bots/built-in.ts';
import { BOTS } from '../../../shared/bots/roster.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { START, turnOf } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, MODELS } from '../../../shared/game/rules.ts';
import { verdict } from '../../../shared/solver/advice.ts';
import { Solver } from '../../../shared/solver/solver.ts';

function setUp(settings, limits = {}) {
  const rules = unwrap(checkRules(settings));
  const solver = new Solver(rules);
  const ask = (name, position, random = seeded(1)) =>
    botMove(name, { rules, position, random, solver, limits });
  const after = (position, move) => unwrap(play(rules, position, move));

  function game(adversary, player, seed) {
    const random = seeded(seed);
    const moves = [];
    let position = START;
    while (!position.ending) {
      const name = turnOf(rules, position) === 'player' ? player : adversary;
      moves.push(ask(name, position, random));
      position = after(position, moves.at(-1));
    }
    return { moves, ...position };
  }

  /** The endings of every line of play against `perfect` on one side. */
  function endings(side) {
    const seen = new Set();
    const found = [];
    for (const queue = [START]; queue.length > 0;) {
      const position = queue.pop();
      const sets = position.active.map((job) => job.columns.join()).sort();
      const key = JSON.stringify([
        sets,
        position.pending,
        position.menu,
        side === 'adversary' && position.spent,
      ]);
      if (seen.has(key)) continue;
      seen.add(key);
      if (position.ending) {
        found.push(position);
        continue;
      }
      const moves =
        turnOf(rules, position) === side
          ? [ask('perfect', position)]
          : legalMoves(rules, position).moves;
      queue.push(...moves.map((move) => after(position, move)));
    }
    return { found, positions: seen.size };
  }

  return { rules, solver, game, endings };
}

const SMALL = [
  'triangle',
  'replication-2x3',
  'simplex-3',
  'simplex-3-plus',
  'hamming-3',
  'subcube-2',
  'async-not-strong',
  'strong-not-ml',
];

describe.each(SMALL)('perfect on %s', (code) => {
  test.each(['batch', 'online', 'async'])('wins every won %s game against every line', (model) => {
    for (let t = 1; t <= 4; t++) {
      const { rules, solver, endings } = setUp({ code, model, t });
      const { winner, distance } = verdict(solver, rules);
      const { found, positions } = endings(winner);
      expect(positions).toBeGreaterThan(1);
      expect(found.filter(({ ending }) => ending.winner !== winner)).toEqual([]);
      if (distance) expect(Math.max(...found.map(({ spent }) => spent))).toBe(distance);
    }
  });
});

test.each([
  ['triangle', 2, 4],
  ['simplex-3', 3, 5],
  ['subcube-2', 3, 7],
])('a lost perfect player makes %s at t=%i last %i moves', (code, t, distance) => {
  const { game } = setUp({ code, model: 'async', t, budget: 6 * t });
  expect(game('perfect', 'perfect', 1)).toMatchObject({ spent: distance });
  const short = setUp({ code, model: 'async', t, budget: distance - 1 });
  for (let seed = 0; seed < 20; seed++) {
    expect(short.game('perfect', 'perfect', seed).ending.winner).toBe('player');
  }
});

describe('an adversary that cannot force a win', () => {
  const { game } = setUp({ code: 'simplex-3-plus', model: 'async', t: 3, budget: 9 });
  const games = (adversary, player) => range(20).map((seed) => game(adversary, player, seed));
  const wins = (adversary) =>
    games(adversary, 'smallest').filter(({ ending }) => ending.winner === 'adversary').length;

  test('traps a player who takes the smallest set, which chance seldom does', () => {
    expect(wins('perfect')).toBeGreaterThanOrEqual(18);
    expect(wins('random')).toBeLessThanOrEqual(4);
  });

  test('varies its games, and never undoes its last request', () => {
    const played = games('perfect', 'perfect').map(({ moves }) => moves);
    expect(new Set(played.map((moves) => JSON.stringify(moves))).size).toBeGreaterThanOrEqual(15);
    for (const moves of played) {
      const undoing = moves.filter(
        (move, seq) => move.type === 'finish' && sameSet(move.columns, moves[seq - 1].columns),
      );
      expect(undoing).toEqual([]);
    }
  });
});

test('an adversary with no trap to set still fills every slot', () => {
  const { game } = setUp({ code: 'replication-2x3', model: 'async', t: 3, budget: 18 });
  const types = game('perfect', 'perfect', 1).moves.map(({ type }) => type);
  expect(types.slice(0, 7)).toEqual([
    'request',
    'serve',
    'request',
    'serve',
    'request',
    'serve',
    'finish',
  ]);
  expect(types.join()).not.toContain('finish,finish');
});

test('with no time to solve, perfect holds the t of a structure', () => {
  const { game } = setUp({ code: 'simplex-5', model: 'async', t: 8, budget: 48 }, { steps: 0 });
  expect(game('perfect', 'perfect', 1).ending.reason).toBe('survived');
});

test.each(MODELS)('all bots play legal, repeatable %s games, with and without time', (model) => {
  const names = (side) => BOTS.filter((bot) => bot.side === side).map(({ name }) => name);
  for (const limits of [{}, { steps: 0 }]) {
    for (const adversary of names('adversary')) {
      for (const player of names('player')) {
        const run = () =>
          setUp({ code: 'simplex-3-plus', model, t: 3, budget: 12 }, limits).game(
            adversary,
            player,
            7,
          );
        expect(run().moves).toEqual(run().moves);
      }
    }
  }
});
