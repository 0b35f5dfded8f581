import type { Command } from 'commander';
import { resolve } from 'node:path';
import { defaultDataFile } from '../../base/paths.ts';
import { CommandError, orExit } from '../common/exit.ts';
import { print } from '../common/output.ts';

async function backup(to: string, flags: { db?: string }): Promise<void> {
  // The server would use DATABASE_URL too, so the data file may hold none of its games.
  if (flags.db === undefined && process.env.DATABASE_URL)
    throw new CommandError(
      'DATABASE_URL is set. For PostgreSQL, use pg_dump; for a SQLite file, give --db.',
    );
  const { db = defaultDataFile() } = flags;
  if (db.includes('://'))
    throw new CommandError('This copies a SQLite file. For PostgreSQL, use pg_dump.');
  const { backUp } = await import('../../hosting/store/sqlite.ts');
  orExit(await backUp(resolve(db), resolve(to)));
  print([`The games and classes of ${resolve(db)} are copied to ${to}.`]);
}

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('copy the data file, even while the server runs')
    .argument('<file>', 'the new file')
    .option('--db <file>', `the SQLite file to copy (default: ${defaultDataFile()})`)
    .action(backup);
}
