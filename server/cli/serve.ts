import { InvalidArgumentError, type Command } from 'commander';
import { networkUrls } from '../addresses.ts';
import { defaultDataFile } from '../paths.ts';
import { isPostgres, locationOf } from '../store/location.ts';
import { CommandError } from './exit.ts';

interface Flags {
  readonly port: number;
  readonly host?: string;
  readonly db?: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function defaultDatabase(): string {
  const url = process.env.DATABASE_URL;
  if (!url) return defaultDataFile();
  if (isPostgres(url)) return url;
  throw new CommandError('DATABASE_URL must start with postgres://. Unset it, or give --db.');
}

async function serve(flags: Flags): Promise<void> {
  const db = flags.db ?? defaultDatabase();
  // Loaded on demand, so that the other commands start without express and the database.
  const { startServer, StartError } = await import('../server.ts');
  const server = await startServer({ ...flags, db }).catch((error: unknown) => {
    throw error instanceof StartError ? new CommandError(error.message) : error;
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
  console.log(`Play at ${server.url}`);
  const [first, ...others] = networkUrls(flags.host, server.port);
  if (first)
    console.log(
      `Phones on the same network: ${first}${others.length > 0 ? ` (or ${others.join(', ')})` : ''}`,
    );
  const kept = db === ':memory:' ? 'not saved' : `saved in ${locationOf(db)}`;
  console.log(`Games are ${kept}. Press Ctrl+C to stop.`);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('host games for browsers and bots')
    .option('--port <port>', 'the port to listen on; 0 takes any free one', parsePort, 3000)
    .option('--host <address>', 'the address to listen on (default: every interface)')
    .option(
      '--db <file or url>',
      `a SQLite file or a postgres:// URL (default: DATABASE_URL, or else ${defaultDataFile()})`,
    )
    .action(serve);
}
