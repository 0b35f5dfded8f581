import { choices, type Bot } from '../bot.ts';
import { draft } from './draft.ts';

/**
 * Takes the free set with the fewest columns, and of those the first in lexicographic order. Its menu
 * is the t smallest disjoint sets that it would give each symbol.
 */
export const smallest: Bot = (turn) =>
  turn.rules.model === 'strong' ? draft(turn, (sets) => sets[0]) : choices(turn)[0];
