import type { Instance } from '../../../shared/codes/free-sets.ts';
import { ruleLabel } from '../../../shared/codes/set-rule.ts';
import type { Level, SolverLevel } from '../../../shared/game/levels.ts';

/** "triangle: [3,2] code over GF(2)", and the legal sets unless all are. */
export function heading({ code, sets }: Instance): string {
  const name = code.name ? `${code.name}: ` : '';
  const rule = sets === 'all' ? '' : `, ${ruleLabel(sets)} only`;
  return `${name}[${code.n},${code.k}] code over GF(${code.field.q})${rule}`;
}

/** What a code is when it reaches t at a level, as in "3-online", and what it then serves. */
export const LEVEL_WORDS: Readonly<Record<Level, { adjective: string; serves: string }>> = {
  pir: { adjective: 'PIR', serves: 'requests for one symbol' },
  batch: { adjective: 'batch', serves: 'requests, all known at once' },
  online: { adjective: 'online', serves: 'requests, arriving one at a time' },
  async: { adjective: 'asynchronous', serves: 'jobs at a time, as they come and go' },
  strong: {
    adjective: 'strongly online',
    serves: 'jobs at a time, from any free set on a fixed menu',
  },
  ml: {
    adjective: 'strongly online by an (m,L) structure',
    serves: 'jobs at a time, by counting what each service excludes',
  },
};

/** "3-online". */
export function propertyWords(level: SolverLevel, t: number): string {
  return level === 'distinct'
    ? `${propertyWords('ml', t)} with no service repeated`
    : `${t}-${LEVEL_WORDS[level].adjective}`;
}
