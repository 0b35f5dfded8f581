import type { Settings } from '../../../shared/game/rules.ts';
import type { ListedGame } from '../../lib/my-games/game-list.ts';

/**
 * The game that starts with one tap. The player can win it, but not with plain copies alone, and a
 * careless player loses, so a friend who plays the adversary has a real chance.
 */
export const QUICK_GAME = {
  code: 'simplex-3-plus',
  model: 'async',
  t: 3,
} as const satisfies Settings;

/** Plain copies are enough against the first two. The last makes the second request need a sum. */
const QUICK_BOTS = ['hot', 'blocker', 'lookahead'];

/** The adversary of the quick game, which gets harder with each game won against a bot. */
export function quickBot(games: readonly ListedGame[]): string {
  const wins = games.filter(
    ({ againstBot, sides, state }) => againstBot && sides?.some((side) => side === state?.winner),
  );
  return QUICK_BOTS[Math.min(wins.length, QUICK_BOTS.length - 1)];
}
