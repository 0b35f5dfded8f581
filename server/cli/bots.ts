import type { Command } from 'commander';
import { BOTS } from '../../shared/bots/roster.ts';
import { print, printJson, table } from './output.ts';

function listBots({ json }: { json?: boolean }): void {
  if (json) return printJson({ bots: BOTS });
  print([
    ...table(BOTS.map(({ side, name, strength, about }) => [side, name, strength, about])),
    '',
    'Give your own bot as a path, such as ./bot.js or ./bot.py, or as "cmd:COMMAND".',
  ]);
}

export function addBots(program: Command): void {
  program
    .command('bots')
    .description('list the built-in bots')
    .option('--json', 'print one JSON value')
    .action(listBots);
}
