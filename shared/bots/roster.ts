import type { Side } from '../game/move.ts';
import { fail, ok, type Result } from '../result.ts';
import { listed } from '../words.ts';

export interface BotEntry {
  readonly name: string;
  readonly side: Side;
  /** How it thinks. */
  readonly about: string;
}

/** The built-in bots of each side, weakest first. This file names them without loading the solver. */
export const BOTS = [
  { name: 'random', side: 'player', about: 'Takes any free set.' },
  { name: 'smallest', side: 'player', about: 'Takes the free set with the fewest servers.' },
  {
    name: 'menu',
    side: 'player',
    about: 'Takes any free set from a menu fixed before play, such as an (m,L) structure.',
  },
  {
    name: 'perfect',
    side: 'player',
    about: 'Never loses a won game, and resists longest in a lost one.',
  },
  { name: 'random', side: 'adversary', about: 'Makes any legal move.' },
  {
    name: 'perfect',
    side: 'adversary',
    about: 'Wins as fast as it can, and sets traps where it cannot.',
  },
] as const satisfies readonly BotEntry[];

export type BotName<S extends Side> = Extract<(typeof BOTS)[number], { side: S }>['name'];

export function checkBot(name: string, side: Side): Result<BotEntry, 'unknown-bot'> {
  const bots = BOTS.filter((bot) => bot.side === side);
  const found = bots.find((bot) => bot.name === name);
  if (found) return ok(found);
  const names = listed(bots.map((bot) => bot.name));
  return fail('unknown-bot', `No ${side} bot is named "${name.slice(0, 60)}". There are ${names}.`);
}
