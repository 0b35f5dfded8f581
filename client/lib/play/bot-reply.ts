import type { Result } from '../../../shared/base/result.ts';
import { builtIn } from '../../../shared/bots/built-in.ts';
import type { Move } from '../../../shared/game/move.ts';
import { turnOf, type Position } from '../../../shared/game/position.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import type { SolverCache } from '../../../shared/solver/cache.ts';

/** One seed for every game in the browser, so that a line found against a random bot works on it. */
export const SEED = 0;

export interface ReplyQuestion {
  readonly settings: Settings;
  readonly bot: string;
  readonly position: Position;
  readonly seq: number;
}

/** A built-in bot's move for the side to play. */
export async function botReply(cache: SolverCache, asked: ReplyQuestion): Promise<Result<Move>> {
  const rules = checkRules(asked.settings);
  if (!rules.ok) return rules;
  const bot = builtIn(asked.bot, turnOf(rules.value, asked.position) ?? 'player', cache);
  return bot.ok ? bot.value.start(rules.value, SEED)(asked.position, asked.seq) : bot;
}
