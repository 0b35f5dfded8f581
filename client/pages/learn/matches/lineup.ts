import type { BotName } from '../../../../shared/bots/roster.ts';
import type { Settings } from '../../../../shared/game/rules.ts';
import { binaryMatrix } from '../../../lib/findings/findings.ts';
import type { MatchId } from '../../../lib/path/matches.ts';

/** A game against a bot, which the reader's side wins with best play whatever the bot does. */
type Match = (
  | { readonly side: 'player'; readonly bot: BotName<'adversary'> }
  | { readonly side: 'adversary'; readonly bot: BotName<'player'> }
) & {
  readonly settings: Settings;
  /** How the bot plays, for a reader who knows none of the terms. */
  readonly about: string;
  readonly hint: string;
};

/** An asynchronous game on a binary code that is given by its rows. */
function comeAndGo(rows: string, t: number, budget: number): Settings {
  return { code: binaryMatrix(rows), model: 'async', t, budget };
}

export const LINEUP: Readonly<Record<MatchId, Match>> = {
  'match-serve-1': {
    side: 'player',
    bot: 'random',
    settings: { code: 'simplex-3', model: 'online', t: 3 },
    about: 'This bot asks for pictures at random.',
    hint: 'Use as few servers as you can for each request.',
  },
  'match-serve-2': {
    side: 'player',
    bot: 'hot',
    settings: { code: 'subcube-2', model: 'online', t: 4 },
    about: 'Like a crowd, this bot mostly wants one picture.',
    hint: 'Take the plain copy first, then a pair. The fourth way to one picture takes four servers.',
  },
  'match-serve-3': {
    side: 'player',
    bot: 'blocker',
    settings: comeAndGo('11011101,00110011,00001111', 3, 12),
    about: 'This bot asks for the picture that has the fewest ways left.',
    hint: 'A job on three servers may stay for good. Look for a pair before you take three.',
  },
  'match-serve-4': {
    side: 'player',
    bot: 'lookahead',
    settings: {
      code: binaryMatrix('1001010101,0111110101,0000110011,0000001111'),
      model: 'online',
      t: 4,
    },
    about: 'This bot plans a few moves ahead.',
    hint: 'The fewest servers can be a trap. Leave each picture a separate way for every request to come.',
  },
  'match-serve-5': {
    side: 'player',
    bot: 'perfect',
    settings: comeAndGo('10111011,01100111,00011111', 3, 21),
    about: 'This bot sets traps, and punishes every mistake.',
    hint: 'Before you serve, pair the new job with each running one. Could a third still get any picture?',
  },
  'match-attack-1': {
    side: 'adversary',
    bot: 'random',
    settings: { code: 'simplex-3', model: 'online', t: 4 },
    about: 'This bot serves from any free servers that will do.',
    hint: 'Before your last request, look for a picture that the free servers cannot add up to.',
  },
  'match-attack-2': {
    side: 'adversary',
    bot: 'smallest',
    settings: { code: 'simplex-3', model: 'async', t: 3, budget: 8 },
    about: 'This bot always takes as few servers as it can.',
    hint: 'Make it serve two jobs from pairs. Then finish the job that has a single server.',
  },
  'match-attack-3': {
    side: 'adversary',
    bot: 'options',
    settings: comeAndGo('11001,00111', 3, 9),
    about: 'This bot keeps as many ways open as it can.',
    hint: 'Force a job onto the sum, and leave it running. Then go for the picture that it took a copy of.',
  },
  'match-attack-4': {
    side: 'adversary',
    bot: 'lookahead',
    settings: comeAndGo('11000011,00110011,00001111', 3, 13),
    about: 'This bot plans a few moves ahead.',
    hint: 'Keep the jobs that hold three servers, and finish those that hold one.',
  },
  'match-attack-5': {
    side: 'adversary',
    bot: 'perfect',
    settings: comeAndGo('11001010,00111001,00000111', 3, 15),
    about: 'This bot makes no mistakes, but its servers have a weakness.',
    hint: 'Only three servers have c in them. Get two jobs to hold all three.',
  },
};
