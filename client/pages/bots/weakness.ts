import type { Limits } from '../../../shared/base/meter.ts';
import { ok, type Result } from '../../../shared/base/result.ts';
import { builtIn } from '../../../shared/bots/built-in.ts';
import type { Contestant } from '../../../shared/bots/contestant.ts';
import { exploit, largestHeld, type Exploit } from '../../../shared/bots/exploit.ts';
import type { Bounds } from '../../../shared/game/levels.ts';
import { checkRules, type Rules } from '../../../shared/game/rules.ts';
import type { SolverCache } from '../../../shared/solver/cache.ts';
import { analyze } from '../../../shared/solver/decide.ts';
import { SEED } from '../../lib/play/bot-reply.ts';
import { within } from '../../lib/solver/setting.ts';

/** A player bot, and the game in which it is put to the test. */
export interface Target {
  readonly bot: string;
  readonly code: string;
  readonly model: 'online' | 'async';
  readonly t: number;
}

/** The largest t that the bot holds, and that best play holds. */
export interface Reach {
  readonly held: Bounds;
  readonly optimum: Bounds;
}

const tenSeconds = (): Limits => within(10);

function seat(cache: SolverCache, target: Target): Result<{ rules: Rules; bot: Contestant }> {
  const rules = checkRules(target);
  if (!rules.ok) return rules;
  const bot = builtIn(target.bot, 'player', cache);
  return bot.ok ? ok({ rules: rules.value, bot: bot.value }) : bot;
}

export async function beatingLine(cache: SolverCache, target: Target): Promise<Result<Exploit>> {
  const seated = seat(cache, target);
  if (!seated.ok) return seated;
  return ok(await exploit(seated.value.rules, seated.value.bot, tenSeconds(), SEED));
}

export async function reach(cache: SolverCache, target: Omit<Target, 't'>): Promise<Result<Reach>> {
  const seated = seat(cache, { ...target, t: 1 });
  if (!seated.ok) return seated;
  const { rules, bot } = seated.value;
  const solver = cache.get(rules);
  analyze(solver, [target.model], tenSeconds());
  const optimum = solver.proved.bounds(target.model);
  return ok({ optimum, held: await largestHeld(rules, bot, optimum.max, tenSeconds()) });
}
