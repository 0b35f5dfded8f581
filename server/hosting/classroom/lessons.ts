// Checks that a lesson can be played, and fills in what its rounds leave open.

import { fail, type Result } from '../../../shared/base/result.ts';
import { checkBot } from '../../../shared/bots/roster.ts';
import { TEACHER, type Lesson, type Round } from '../../../shared/classroom/lesson.ts';
import { opponent } from '../../../shared/game/move.ts';
import { defaultBudget } from '../../../shared/game/rules.ts';
import type { SolverPool } from '../solver/pool.ts';
import { sharedRules } from '../solver/rules.ts';
import { roundSettings } from './dealing.ts';
import { DONE } from './refusals.ts';

function checkRound(round: Round): Result<unknown> {
  const rules = sharedRules(roundSettings(round));
  if (!rules.ok || (round.format === 'vote' && round.opponent === TEACHER)) return rules;
  const bot = checkBot(round.opponent, opponent(round.side));
  return bot.ok || round.format !== 'pairs' ? bot : checkBot(round.opponent, round.side);
}

export function checkLesson({ rounds }: Lesson): Result<null> {
  for (const [index, round] of rounds.entries()) {
    const checked = checkRound(round);
    if (!checked.ok)
      return fail(checked.error.code, `Round ${index + 1}: ${checked.error.message}`);
  }
  return DONE;
}

export async function budgetOf(solver: SolverPool, round: Round): Promise<number | null> {
  if (round.model !== 'async') return null;
  return round.budget ?? defaultBudget(round.t, (await solver.verdict(round)).distance);
}
