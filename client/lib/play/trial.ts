import { attempt, Meter } from '../../../shared/base/meter.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Move } from '../../../shared/game/move.ts';
import { START } from '../../../shared/game/position.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import type { SolverCache } from '../../../shared/solver/cache.ts';
import { decide } from '../../../shared/solver/decide.ts';
import { breakMenu, menuFor } from '../../../shared/solver/menu-game.ts';
import type { Menu } from '../game/menu-draft.ts';
import { within } from '../solver/setting.ts';

export interface MenuQuestion {
  readonly settings: Settings;
  readonly seconds: number;
}

function budgetOf({ seconds }: MenuQuestion): Meter {
  return new Meter(within(seconds));
}

/** The adversary's shortest win against a menu, or null if the menu holds. */
export function menuAttack(question: MenuQuestion & { menu: Menu }): Result<Move[] | null> {
  const rules = checkRules(question.settings);
  if (!rules.ok) return rules;
  const line = attempt(() => breakMenu(rules.value, question.menu, START, budgetOf(question)));
  if (line !== undefined) return ok(line);
  return fail('unknown', 'Whether this menu holds is unknown: the search ran out of time.');
}

/** A menu that holds, or null if none does. */
export function holdingMenu(cache: SolverCache, question: MenuQuestion): Result<Menu | null> {
  const rules = checkRules(question.settings);
  if (!rules.ok) return rules;
  const { t } = rules.value;
  const solver = cache.get(rules.value);
  const meter = budgetOf(question);
  if (decide(solver, 'strong', t, meter) === false) return ok(null);
  const menu = attempt(() => menuFor(solver, t, meter));
  if (menu !== undefined) return ok(menu);
  return fail('unknown', 'Whether any menu holds is unknown: the search ran out of time.');
}
