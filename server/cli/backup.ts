import type { Command } from 'commander';
import { resolve } from 'node:path';
import { defaultDataFile } from '../paths.ts';
import { CommandError, orExit } from './exit.ts';
import { print } from './output.ts';

async function backup(to: string, { db }: { db: string }): Promise<void> {
  if (db.includes('://'))
    throw new CommandError('This copies a SQLite file. For PostgreSQL, use pg_dump.');
  const { backUp } = await import('../store/backup.ts');
  orExit(backUp(resolve(db), resolve(to)));
  print([`The games and classes of ${resolve(db)} are copied to ${to}.`]);
}

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('copy the data file, even while the server runs')
    .argument('<file>', 'the new file')
    .option('--db <file>', 'the SQLite file to copy', defaultDataFile())
    .action(backup);
}
