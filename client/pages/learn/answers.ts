import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Position } from '../../../shared/game/position.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import type { Advice } from '../../../shared/game/value.ts';
import { advise } from '../../../shared/solver/advice.ts';
import type { SolverCache } from '../../../shared/solver/cache.ts';
import { solve } from '../../../shared/solver/decide.ts';
import { within } from '../../lib/solver/setting.ts';
import type { LevelClaim } from './chapter.ts';

const SECONDS = 30;

export function claimHolds(cache: SolverCache, { code, level, t }: LevelClaim): Result<boolean> {
  const rules = checkRules({ code, t, model: 'batch' });
  if (!rules.ok) return rules;
  const { holds } = solve(cache.get(rules.value), level, t, within(SECONDS));
  return holds === null ? fail('unknown', 'The solver ran out of time.') : ok(holds);
}

export interface HintQuestion {
  readonly settings: Settings;
  readonly position: Position;
}

export function lessonHint(cache: SolverCache, asked: HintQuestion): Result<Advice> {
  const rules = checkRules(asked.settings);
  if (!rules.ok) return rules;
  return ok(advise(cache.get(rules.value), rules.value, asked.position, within(SECONDS)));
}
