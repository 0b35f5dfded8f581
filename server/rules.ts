import { LRUCache } from 'lru-cache';
import { resolveCode } from '../shared/codes/catalogue.ts';
import type { Code } from '../shared/codes/code.ts';
import { rulesFor, type Rules, type Settings } from '../shared/game/rules.ts';
import type { Result } from '../shared/result.ts';

const codes = new LRUCache<string, Code>({
  max: 64,
  maxSize: 2 ** 26,
  sizeCalculation: ({ k, n }) => k * n,
});

export function codeKey({ code }: Pick<Settings, 'code'>): string {
  return JSON.stringify(code);
}

/** Like `checkRules`, but games on one code share it, and so its list of recovery sets. */
export function sharedRules(settings: Settings): Result<Rules> {
  const key = codeKey(settings);
  const known = codes.get(key);
  if (known) return rulesFor(known, settings);
  const code = resolveCode(settings.code);
  if (!code.ok) return code;
  codes.set(key, code.value);
  return rulesFor(code.value, settings);
}
