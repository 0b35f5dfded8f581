import { describe, expect, test } from 'vitest';
import { LINEUP } from '../../../../../client/pages/learn/matches/lineup.ts';
import { range } from '../../../../../shared/base/arrays.ts';
import { pick, seeded } from '../../../../../shared/base/random.ts';
import { unwrap } from '../../../../../shared/base/result.ts';
import { legalMoves } from '../../../../../shared/game/legal.ts';
import { START, turnOf } from '../../../../../shared/game/position.ts';
import { play } from '../../../../../shared/game/referee.ts';
import { checkRules } from '../../../../../shared/game/rules.ts';
import { adviceTask, botReplyTask } from '../../../../../shared/tasks/games.ts';
import { taskContext } from '../../../../support/tasks.ts';

const SEEDS = range(20);

/** Strategies that need no thought, beside the built-in bots. Each chooses among the legal moves. */
const HABITS = {
  anySmallest: (moves, random) =>
    pick(
      moves.filter(({ columns }) => columns.length === moves[0].columns.length),
      random,
    ),
  /** Requests the first symbol whenever it can, and otherwise finishes the oldest job. */
  repeat: (moves) => moves[0],
};

/** A match as the page plays it, with a bot or a habit in the reader's place. */
function playOut({ settings, side, bot }, reader, seed) {
  const rules = unwrap(checkRules(settings));
  const moves = [];
  let position = START;
  while (!position.ending) {
    const seq = moves.length;
    const own = turnOf(rules, position) === side;
    const mover = own ? { bot: reader, seed: `reader ${seed}` } : { bot, seed };
    const move =
      own && HABITS[reader]
        ? HABITS[reader](legalMoves(rules, position).moves, seeded(mover.seed, seq))
        : unwrap(botReplyTask({ settings, position, seq, varied: true, ...mover }, taskContext));
    moves.push(move);
    position = unwrap(play(rules, position, move));
  }
  return { moves, won: position.ending.winner === side };
}

const share = (id, reader) =>
  SEEDS.filter((seed) => playOut(LINEUP[id], reader, seed).won).length / SEEDS.length;
const valueOf = ({ settings }) =>
  unwrap(adviceTask({ settings, position: START }, taskContext)).value;

describe.each(Object.entries(LINEUP))('%s', (_, match) => {
  test('can be won whatever the bot does, on a board that fits a phone', () => {
    expect(valueOf(match).winner).toBe(match.side);
    expect(playOut(match, 'perfect', 1).won).toBe(true);
    expect(unwrap(checkRules(match.settings)).code.n).toBeLessThanOrEqual(10);
  });

  test('goes differently with another seed, though the reader plays alike', () => {
    const game = (seed) => JSON.stringify(playOut(match, 'repeat', seed).moves);
    expect(game(0)).toBe(game(0));
    expect(new Set(range(6).map(game)).size).toBeGreaterThan(1);
  });
});

test('each match as the adversary needs a longer plan than the one before', () => {
  const attacks = Object.values(LINEUP).filter(({ side }) => side === 'adversary');
  expect(attacks.map((match) => valueOf(match).distance)).toEqual([4, 5, 7, 9, 11]);
});

test.each([
  ['match-serve-2', { random: 0.6 }],
  ['match-serve-3', { random: 0.3 }],
  ['match-serve-4', { random: 0.1, smallest: 0.4, anySmallest: 0.4 }],
  ['match-serve-5', { random: 0.05, smallest: 0.25, anySmallest: 0.25, options: 0.4 }],
  ['match-attack-2', { random: 0.15, repeat: 0, hot: 0.2 }],
  ['match-attack-3', { random: 0.1, repeat: 0, hot: 0.1, blocker: 0.3 }],
  ['match-attack-4', { random: 0.05, repeat: 0, hot: 0.05, blocker: 0.05 }],
  ['match-attack-5', { random: 0, repeat: 0, hot: 0, blocker: 0 }],
])('naive play wins at most these shares of %s: %j', (id, limits) => {
  for (const [reader, most] of Object.entries(limits)) {
    expect.soft(share(id, reader), reader).toBeLessThanOrEqual(most);
  }
});
