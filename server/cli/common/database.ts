// The option that names a server's database, for the commands that open it.

import { Option } from 'commander';
import { defaultDataFile } from '../../base/paths.ts';
import { isPostgres } from '../../hosting/store/location.ts';
import { CommandError } from './exit.ts';

export const databaseOption = (): Option =>
  new Option(
    '--db <file or url>',
    `a SQLite file or a postgres:// URL (default: DATABASE_URL, or else ${defaultDataFile()})`,
  );

export function defaultDatabase(): string {
  const url = process.env.DATABASE_URL;
  if (!url) return defaultDataFile();
  if (isPostgres(url)) return url;
  throw new CommandError('DATABASE_URL must start with postgres://. Unset it, or give --db.');
}
