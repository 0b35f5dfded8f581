// The `lookahead` bots of both sides: alpha-beta search with iterative deepening.

import { attempt, Meter } from '../base/meter.ts';
import type { Move } from '../game/move.ts';
import { mostRestrictive } from './adversaries.ts';
import { best, choices, type Bot } from './bot.ts';
import { smallest } from './players.ts';
import { MOST_REPLIES, SimpleGame, type SimplePosition } from './simple-game.ts';

/** The greatest depth of the search, in moves of the adversary. */
const DEPTH = 3;
/** The limit is in steps, not time, so that the bot plays the same on every machine. */
const STEPS = 60_000;
const WON = 1e6;

/** How good a position is for the player, with alpha-beta cuts. A loss is less bad the later it comes. */
function score(
  game: SimpleGame,
  position: SimplePosition,
  depth: number,
  window: readonly [number, number],
  meter: Meter,
): number {
  const next = game.next(position, meter);
  if (next.length === 0) return position.symbol ? -1 - depth : WON;
  if (!position.symbol && depth === 0) return game.fewestFreeSets(position.active, meter);
  let [low, high] = window;
  for (const each of next) {
    const value = score(game, each, position.symbol ? depth : depth - 1, [low, high], meter);
    if (position.symbol) low = Math.max(low, value);
    else high = Math.min(high, value);
    if (low >= high) break;
  }
  return position.symbol ? low : high;
}

/** The moves that look best for the player (sign 1) or the adversary (−1), as deep as the steps reach. */
function deepestBest(game: SimpleGame, moves: readonly Move[], sign: 1 | -1): readonly Move[] {
  const meter = new Meter({ steps: STEPS });
  let found = moves;
  attempt(() => {
    for (let depth = 0; depth <= DEPTH && moves.length > 1; depth++) {
      found = best(
        moves,
        (move) => sign * score(game, game.after(move), depth, [-Infinity, Infinity], meter),
      );
    }
  });
  return found;
}

/** Tries every line a few moves deep, and takes the set whose worst line leaves it most free sets. */
export const lookaheadPlayer: Bot = (context) => {
  const game = SimpleGame.of(context);
  if (!game) return smallest(context);
  return deepestBest(game, choices(context).slice(0, MOST_REPLIES), 1)[0];
};

/** Tries every line a few moves deep, and heads for the one that leaves the player fewest free sets. */
export const lookaheadAdversary: Bot = (context) => {
  const game = SimpleGame.of(context);
  const moves = choices(context);
  return mostRestrictive(context, game ? deepestBest(game, moves, -1) : moves);
};
