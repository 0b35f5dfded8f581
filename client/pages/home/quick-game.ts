import type { Settings } from '../../../shared/game/rules.ts';

/**
 * The game that starts with one tap. The player can win it, but not with plain copies alone, and a
 * careless player loses, so a friend who plays the adversary has a real chance.
 */
export const QUICK_GAME = {
  code: 'simplex-3-plus',
  model: 'async',
  t: 3,
} as const satisfies Settings;

/** It makes the second request need a sum. Against `blocker`, plain copies would be enough. */
export const QUICK_BOT = 'lookahead';
