// A task is one long question to the solver or the bots. It takes plain data and gives a `Result` of
// plain data, so it can run in any thread. Whoever runs it supplies the rest in a context.

import { Meter, type Limits } from '../base/meter.ts';
import type { Failure, Result } from '../base/result.ts';
import type { LoadedBot } from '../bots/contestant.ts';
import type { LinearCode } from '../codes/code.ts';
import type { Instance } from '../codes/free-sets.ts';
import { checkSetRule, type SetRule } from '../codes/set-rule.ts';
import type { CodeSpec } from '../constructions/catalogue.ts';
import { rulesFor, type Rules, type Settings } from '../game/rules.ts';
import type { Solvers } from '../solver/cache.ts';

export interface TaskContext<Progress = never> {
  readonly limits: Limits;
  readonly solvers: Solvers;
  /** A clock in milliseconds. */
  now(): number;
  /** Building a large code is slow, so a runner may give back one that it has built before. */
  buildCode(spec: CodeSpec): Result<LinearCode>;
  /** Reports what is known so far. If the task is stopped, the caller keeps what was reported. */
  report(progress: Progress): void;
  /** Only commands can run someone's own bot. Without this, a player must be built in. */
  loadPlayer?(name: string, moveSeconds?: number): Promise<Result<LoadedBot>>;
}

/** The input of a task about a code. All sets are legal unless `sets` says otherwise. */
export interface CodeInput {
  readonly code: CodeSpec;
  readonly sets?: SetRule;
}

/** The input of a task about a game. */
export interface GameInput {
  readonly settings: Settings;
}

/** Checks a task's code and its rule for legal sets, and runs `work` on them. */
export function withInstance<R>(
  input: CodeInput,
  context: TaskContext,
  work: (instance: Instance) => R,
): R | Failure {
  const code = context.buildCode(input.code);
  if (!code.ok) return code;
  const sets = checkSetRule(code.value, input.sets ?? 'all');
  return sets.ok ? work({ code: code.value, sets: sets.value }) : sets;
}

/** Checks a task's settings, and runs `work` on their rules. */
export function withRules<R>(
  { settings }: GameInput,
  context: TaskContext,
  work: (rules: Rules) => R,
): R | Failure {
  const code = context.buildCode(settings.code);
  const rules = code.ok ? rulesFor(code.value, settings) : code;
  return rules.ok ? work(rules.value) : rules;
}

/** A meter for one stage of a task, which has its own seconds within the task's limits. */
export function stageMeter({ limits, now }: TaskContext, seconds: number): Meter {
  const end = now() + seconds * 1000;
  return new Meter({ ...limits, expired: (steps) => now() >= end || !!limits.expired?.(steps) });
}
