import { choices, type Bot } from '../bot.ts';

/** Takes the free set with the fewest columns, and of those the first in lexicographic order. */
export const smallest: Bot = (turn) => choices(turn)[0];
