import { choices, type Bot } from '../bot.ts';
import { deepestBest } from '../minimax.ts';
import { MOST_REPLIES, Sketch } from '../sketch.ts';
import { smallest } from './smallest.ts';

/** Tries every line a few moves deep, and takes the set whose worst line leaves it most free sets. */
export const lookahead: Bot = (turn) => {
  const sketch = Sketch.of(turn);
  return sketch ? deepestBest(sketch, choices(turn).slice(0, MOST_REPLIES), 1)[0] : smallest(turn);
};
