import type { Settings } from '../../shared/game/rules.ts';
import { fail, type Failure } from '../../shared/base/result.ts';
import { buildingCost, codeBytes } from '../rules.ts';
import type { Limiter } from './limiter.ts';

/** Codes that cost less are free, so that a neighbour's huge codes never keep a class from its own. */
const FREE_BYTES = 10_000;
const MOST_BYTES = 64_000_000;
const FULL = fail(
  'too-many',
  `Too many large codes are in play: the limit is ${MOST_BYTES} bytes. Try again soon.`,
);

/** Charges an address for those codes of a game or a lesson that the server would have to build. */
export function payForCodes(
  games: readonly Pick<Settings, 'code' | 'sets'>[],
  address: string,
  limiter: Limiter,
): Failure | null {
  const bySpec = new Map(games.map((game) => [JSON.stringify([game.code, game.sets]), game]));
  for (const game of bySpec.values()) {
    const cost = buildingCost(game);
    if (cost <= FREE_BYTES) continue;
    const refusal = codeBytes() > MOST_BYTES ? FULL : limiter.spend('codes', address, cost);
    if (refusal) return refusal;
  }
  return null;
}
