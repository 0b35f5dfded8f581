import { best, choices, type Bot } from '../bot.ts';
import { activeSets, room } from '../room.ts';

/** Larger sets are seldom better, and each costs a count over all sets. */
const MOST_TRIED = 40;

/** Takes the set that leaves the most free sets for the worst next request. */
export const options: Bot = (turn) => {
  const active = activeSets(turn);
  return best(choices(turn).slice(0, MOST_TRIED), (move) =>
    move.type === 'serve' ? Math.min(...room(turn, [...active, move.columns])) : 0,
  )[0];
};
