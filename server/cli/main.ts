#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addAnalyze } from './analyze.ts';
import { addBackup } from './backup.ts';
import { addBots } from './bots.ts';
import { addBuild } from './build.ts';
import { addCodes } from './codes.ts';
import { exitOnClosedPipe, exitStatusOf } from './exit.ts';
import { addExploit } from './exploit.ts';
import { endWithNpx } from './npx.ts';
import { addReplay } from './replay.ts';
import { addServe } from './serve.ts';
import { addSets } from './sets.ts';
import { addShow } from './show.ts';
import { addSolve } from './solve.ts';
import { addSearch } from './search.ts';
import { addTournament } from './tournament.ts';
import { addVerify } from './verify.ts';

/** In the order of --help. A command imports what is slow to load inside its action. */
const COMMANDS: readonly ((program: Command) => void)[] = [
  addServe,
  addBackup,
  addCodes,
  addShow,
  addSets,
  addSolve,
  addAnalyze,
  addVerify,
  addBuild,
  addBots,
  addExploit,
  addSearch,
  addTournament,
  addReplay,
];

const program = new Command('batchgame')
  .description(`${manifest.description}.`)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText(
    'after',
    '\nExit status: 0 answered (yes or no), 1 a certificate or record is wrong, 2 bad input or usage, 3 a budget ran out.',
  )
  .exitOverride();
for (const add of COMMANDS) add(program);

exitOnClosedPipe();
endWithNpx();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatusOf(error);
}
