import { attempt, Budget } from '../base/budget.ts';
import type { Move } from '../game/move.ts';
import { mostPressing } from './adversaries.ts';
import { best, choices, type Bot } from './bot.ts';
import { smallest } from './players.ts';
import { MOST_REPLIES, Sketch, type Scene } from './sketch.ts';

/** Counted in the adversary's moves. */
const DEPTH = 3;
/** In steps, not time, so that the bot plays the same on every machine. */
const STEPS = 60_000;
const WON = 1e6;

/** How good a scene is for the player, with alpha-beta cuts. A loss is less bad the later it comes. */
function score(
  sketch: Sketch,
  scene: Scene,
  depth: number,
  window: readonly [number, number],
  budget: Budget,
): number {
  const next = sketch.next(scene, budget);
  if (next.length === 0) return scene.symbol ? -1 - depth : WON;
  if (!scene.symbol && depth === 0) return sketch.room(scene.active, budget);
  let [low, high] = window;
  for (const each of next) {
    const value = score(sketch, each, scene.symbol ? depth : depth - 1, [low, high], budget);
    if (scene.symbol) low = Math.max(low, value);
    else high = Math.min(high, value);
    if (low >= high) break;
  }
  return scene.symbol ? low : high;
}

/** The moves that look best for the player (sign 1) or the adversary (−1), as deep as the steps reach. */
export function deepestBest(sketch: Sketch, moves: readonly Move[], sign: 1 | -1): readonly Move[] {
  const budget = new Budget({ steps: STEPS });
  let found = moves;
  attempt(() => {
    for (let depth = 0; depth <= DEPTH && moves.length > 1; depth++) {
      found = best(
        moves,
        (move) => sign * score(sketch, sketch.after(move), depth, [-Infinity, Infinity], budget),
      );
    }
  });
  return found;
}

/** Tries every line a few moves deep, and takes the set whose worst line leaves it most free sets. */
export const lookaheadPlayer: Bot = (turn) => {
  const sketch = Sketch.of(turn);
  return sketch ? deepestBest(sketch, choices(turn).slice(0, MOST_REPLIES), 1)[0] : smallest(turn);
};

/** Tries every line a few moves deep, and heads for the one that leaves the player fewest free sets. */
export const lookaheadAdversary: Bot = (turn) => {
  const sketch = Sketch.of(turn);
  return mostPressing(turn, sketch ? deepestBest(sketch, choices(turn), -1) : choices(turn));
};
