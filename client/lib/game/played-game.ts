import { unwrap } from '../../../shared/base/result.ts';
import { matrixOf, type LinearCode } from '../../../shared/codes/code.ts';
import { CATALOGUE, namedCode, specOf } from '../../../shared/constructions/catalogue.ts';
import type { Move } from '../../../shared/game/move.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import type { PlayedGame } from '../../pages/review/tasks.ts';

/** A game as plain values, for the worker. */
export function playedGame(rules: Rules, moves: readonly Move[]): PlayedGame {
  return { ...rules, code: specOf(rules.code), moves };
}

/** A record spells a small code out, so its name has to be found again. */
export function catalogueName(code: LinearCode): string | undefined {
  const text = (each: LinearCode): string => JSON.stringify(matrixOf(each));
  const same = (other: LinearCode): boolean => other.n === code.n && text(other) === text(code);
  return code.name ?? CATALOGUE.find(({ name }) => same(unwrap(namedCode(name))))?.name;
}
