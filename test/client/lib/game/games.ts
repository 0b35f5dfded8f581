import { historyOf } from '../../../../client/lib/game/history.ts';
import type { Move } from '../../../../shared/game/move.ts';
import { checkRules, type Settings } from '../../../../shared/game/rules.ts';
import { unwrap } from '../../../../shared/base/result.ts';

export const request = (symbol: number): Move => ({ type: 'request', symbol });
export const serve = (...columns: number[]): Move => ({ type: 'serve', columns });
export const finish = (...columns: number[]): Move => ({ type: 'finish', columns });
export const batch = (...symbols: number[]): Move => ({ type: 'batch', symbols });

export const TRIANGLE_LOSS = [request(1), serve(1), request(1), serve(2, 3), finish(1), request(2)];

/** The asynchronous triangle with t = 2, unless the settings say otherwise. */
export function game(moves: Move[], settings: Partial<Settings> = {}) {
  const rules = unwrap(checkRules({ code: 'triangle', model: 'async', t: 2, ...settings }));
  return historyOf(rules, moves);
}
