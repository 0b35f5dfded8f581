import { sameMove } from '../game/move.ts';
import type { Contestant } from './contestant.ts';
import type { Exploit } from './exploit.ts';
import { BOTS } from './roster.ts';

/** Whether a bot is positional. `presumed`: by its word or the user's, and not contradicted so far. */
export type Premise = 'known' | 'presumed' | 'refuted' | 'no';

export interface TriedBot extends Contestant {
  readonly premise: Premise;
}

export interface Exploited extends Exploit {
  readonly premise: Premise;
}

const isKnownPositional = (name: string): boolean =>
  BOTS.some((bot) => bot.side === 'player' && bot.name === name && bot.positional);

/**
 * A player bot that says it is positional, or is assumed to be, counts as such until it shows
 * otherwise. Each position is put to it a second time, with another seed and the jobs in another order.
 */
export function onTrial(bot: Contestant, assumed = false): TriedBot {
  if (isKnownPositional(bot.name)) return { ...bot, premise: 'known' };
  if (!bot.positional && !assumed) return { ...bot, premise: 'no' };
  let consistent = true;
  return {
    name: bot.name,
    get positional() {
      return consistent;
    },
    get premise() {
      return consistent ? 'presumed' : 'refuted';
    },
    start(rules, seed) {
      const [mover, twin] = [bot.start(rules, seed), bot.start(rules, seed + 1)];
      return async (position, seq) => {
        const move = await mover(position, seq);
        if (!move.ok || !consistent) return move;
        const again = await twin({ ...position, active: [...position.active].reverse() }, seq);
        consistent = again.ok && sameMove(move.value, again.value);
        return move;
      };
    },
  };
}

const PRESUMED =
  'That holds if the bot is positional. It answered alike when each position was put to it twice, which is no proof.';
const REFUTED = 'The bot was taken for positional, but it answered one position in two ways.';

/** What a search against the bot found, and what that rests on. */
export function withPremise(found: Exploit, { premise }: TriedBot): Exploited {
  const presumed = premise === 'presumed' && found.exact;
  const caveat = premise === 'refuted' ? ` ${REFUTED}` : presumed ? ` ${PRESUMED}` : '';
  return { ...found, shown: found.shown + caveat, premise };
}
