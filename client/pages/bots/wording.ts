import { counted } from '../../../shared/base/words.ts';
import type { Exploit } from '../../../shared/bots/exploit.ts';
import type { Bounds } from '../../../shared/game/levels.ts';
import type { BotBounds, BotInput } from '../../../shared/tasks/bots.ts';

/** A player bot, and the game in which it is put to the test. */
export interface Target extends BotInput {
  readonly code: string;
  readonly t: number;
}

export function findingLine(
  { bot, t }: Pick<Target, 'bot' | 't'>,
  { beatable, distance }: Pick<Exploit, 'beatable' | 'distance'>,
): string {
  if (distance !== null) return `The adversary beats ${bot} in ${counted(distance, 'move')}.`;
  return beatable === false
    ? `No line beats ${bot} at t = ${t}.`
    : `Whether ${bot} can be beaten at t = ${t} is unknown.`;
}

export function tRangeText({ min, max }: Bounds): string {
  if (min === max) return `t = ${min}`;
  return min === 0 ? `t ≤ ${max}` : `${min} ≤ t ≤ ${max}`;
}

/** Compares the bot with best play, claiming only what the bounds prove. */
export function reachLine({ held, optimum }: BotBounds): string {
  if (held.max < optimum.min) return 'The bot gives away some of what the code can do.';
  if (held.min === optimum.max) return 'No strategy does better on this code.';
  return 'Whether the bot matches best play was not settled.';
}
