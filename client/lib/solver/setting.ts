import { timeLimit, type Limits } from '../../../shared/base/meter.ts';
import { ok, type Result } from '../../../shared/base/result.ts';
import type { Instance } from '../../../shared/codes/free-sets.ts';
import { checkSetRule, type SetRule } from '../../../shared/codes/set-rule.ts';
import { resolveCode, type CodeSpec } from '../../../shared/constructions/catalogue.ts';

export interface Subject {
  readonly code: CodeSpec;
  readonly sets: SetRule;
}

export function settingOf(subject: Subject): Result<Instance> {
  const code = resolveCode(subject.code);
  if (!code.ok) return code;
  const sets = checkSetRule(code.value, subject.sets);
  return sets.ok ? ok({ code: code.value, sets: sets.value }) : sets;
}

export function within(seconds: number): Limits {
  return timeLimit(seconds, () => performance.now());
}
