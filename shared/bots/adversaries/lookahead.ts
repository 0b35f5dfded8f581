import { choices, type Bot } from '../bot.ts';
import { deepestBest } from '../minimax.ts';
import { Sketch } from '../sketch.ts';
import { mostPressing } from './blocker.ts';

/** Tries every line a few moves deep, and heads for the one that leaves the player fewest free sets. */
export const lookahead: Bot = (turn) => {
  const sketch = Sketch.of(turn);
  return mostPressing(turn, sketch ? deepestBest(sketch, choices(turn), -1) : choices(turn));
};
