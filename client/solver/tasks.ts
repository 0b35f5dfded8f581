import { timeLimit } from '../../shared/budget.ts';
import { checkRules, type Settings } from '../../shared/game/rules.ts';
import type { Value } from '../../shared/game/value.ts';
import { ok, type Result } from '../../shared/result.ts';
import { verdict } from '../../shared/solver/advice.ts';
import { SolverCache } from '../../shared/solver/cache.ts';
import { holdingMenu, menuAttack, type MenuQuestion } from '../menu/trial.ts';

const cache = new SolverCache();

/**
 * What the worker can do. A task takes one JSON value and gives a `Result`. The front page loads
 * this file, so a task with heavy code imports it on demand.
 */
export const TASKS = {
  menuAttack,
  holdingMenu: (question: MenuQuestion) => holdingMenu(cache, question),
  verdict(input: { settings: Settings; seconds: number }): Result<Value> {
    const rules = checkRules(input.settings);
    if (!rules.ok) return rules;
    const limits = timeLimit(input.seconds, () => performance.now());
    return ok(verdict(cache.get(rules.value), rules.value, limits));
  },
};

export type Task = keyof typeof TASKS;
export type Input<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
export type Output<T extends Task> = Extract<
  Awaited<ReturnType<(typeof TASKS)[T]>>,
  { ok: true }
>['value'];
