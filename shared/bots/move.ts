import type { Move, Side } from '../game/move.ts';
import { turnOf } from '../game/position.ts';
import { unwrap } from '../result.ts';
import { blocker } from './adversaries/blocker.ts';
import { hot } from './adversaries/hot.ts';
import { lookahead as lookaheadAdversary } from './adversaries/lookahead.ts';
import { perfect as perfectAdversary } from './adversaries/perfect.ts';
import type { Bot, Turn } from './bot.ts';
import { lookahead as lookaheadPlayer } from './players/lookahead.ts';
import { mcts } from './players/mcts.ts';
import { menu } from './players/menu.ts';
import { options } from './players/options.ts';
import { perfect as perfectPlayer } from './players/perfect.ts';
import { smallest } from './players/smallest.ts';
import { random } from './random.ts';
import { checkBot, type BotName } from './roster.ts';

const BRAINS: { readonly [S in Side]: Readonly<Record<BotName<S>, Bot>> } = {
  player: {
    random,
    smallest,
    options,
    mcts,
    lookahead: lookaheadPlayer,
    menu,
    perfect: perfectPlayer,
  },
  adversary: { random, hot, blocker, lookahead: lookaheadAdversary, perfect: perfectAdversary },
};

/** The move of a built-in bot for the side to play. It is legal even when the limits run out. */
export function botMove(name: string, turn: Turn): Move {
  const side = turnOf(turn.rules, turn.position);
  if (!side) throw new Error('The game is over.');
  const bots: Readonly<Record<string, Bot>> = BRAINS[side];
  return bots[unwrap(checkBot(name, side)).name](turn);
}
