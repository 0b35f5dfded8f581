import { expect, it } from 'vitest';
import { QUICK_GAME, quickBot } from '../../../../client/pages/home/quick-game.ts';
import { oneTo } from '../../../../shared/base/arrays.ts';
import { seeded } from '../../../../shared/base/random.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { botMove } from '../../../../shared/bots/built-in.ts';
import { START, turnOf } from '../../../../shared/game/position.ts';
import { play } from '../../../../shared/game/referee.ts';
import { checkRules, defaultBudget } from '../../../../shared/game/rules.ts';
import { SolverCache } from '../../../../shared/solver/cache.ts';

const WON = { againstBot: true, sides: ['player'], state: { winner: 'player' } };

const rules = unwrap(checkRules({ ...QUICK_GAME, budget: defaultBudget(QUICK_GAME.t, null) }));
const solver = new SolverCache().get(rules);

/** Twenty games against the front page's bot: who won each, and the sizes of the sets used. */
function gamesOf(player: string) {
  return oneTo(20).map((seed) => {
    const random = seeded(seed);
    const sizes = [];
    let position = START;
    while (!position.ending) {
      const bot = turnOf(rules, position) === 'player' ? player : quickBot([WON, WON]);
      const move = botMove(bot, { rules, position, random, solver, limits: {} });
      if (move.type === 'serve') sizes.push(move.columns.length);
      position = unwrap(play(rules, position, move));
    }
    return { winner: position.ending.winner, sizes };
  });
}

it('is won by best play, and mostly lost by careless play', () => {
  expect(gamesOf('perfect').filter(({ winner }) => winner !== 'player')).toEqual([]);
  expect(gamesOf('random').filter(({ winner }) => winner === 'player').length).toBeLessThan(10);
});

it('needs a sum by the second request, even of a player who takes every plain copy', () => {
  for (const { sizes } of gamesOf('smallest')) expect(sizes[1]).toBeGreaterThan(1);
});

it('the bot of the quick game gets harder with wins against bots, and with nothing else', () => {
  const others = [
    { ...WON, state: { winner: 'adversary' } },
    { ...WON, againstBot: false },
  ];
  expect([others, [WON], [WON, WON, WON]].map(quickBot)).toEqual(['hot', 'blocker', 'lookahead']);
});
