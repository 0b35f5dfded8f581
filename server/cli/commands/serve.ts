import { InvalidArgumentError, Option, type Command } from 'commander';
import { networkUrls } from '../../hosting/common/addresses.ts';
import { locationOf } from '../../hosting/store/location.ts';
import { databaseOption, defaultDatabase } from '../common/database.ts';
import { CommandError } from '../common/exit.ts';
import { basePath } from '../common/options.ts';

interface Flags {
  readonly port: number;
  readonly host?: string;
  readonly db?: string;
  readonly basePath?: string;
  readonly trustProxy?: number;
  readonly origin?: readonly string[];
  readonly rateScale: number;
  readonly logLevel: string;
}

/** The longest that a stop waits for a hung database. Everything acknowledged is already saved. */
const STOP_MS = 4000;
const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'];

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseProxies(text: string): number {
  if (/^\d$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give the number of proxies in front of the server, from 0 to 9.');
}

function addOrigin(text: string, earlier: readonly string[] = []): string[] {
  if (/^https?:/i.test(text) && URL.canParse(text)) return [...earlier, new URL(text).origin];
  throw new InvalidArgumentError('An origin is like https://example.org.');
}

function parseScale(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('A scale is a number above 0, and at most a million.');
}

function parseDays(text: string): number {
  if (text === 'forever') return Infinity;
  if (/^\d+$/.test(text) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError('Give a whole number of days from 1, or "forever".');
}

async function serve(flags: Flags): Promise<void> {
  const db = flags.db ?? defaultDatabase();
  // Loaded on demand, so that the other commands start without express and the database.
  const { startServer, StartError } = await import('../../hosting/server.ts');
  const { log } = await import('../../hosting/common/log.ts');
  log.level = flags.logLevel;
  const server = await startServer({ ...flags, db, origins: flags.origin }).catch(
    (error: unknown) => {
      throw error instanceof StartError ? new CommandError(error.message) : error;
    },
  );
  // A repeated signal changes nothing: under npm, one Ctrl+C arrives twice.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      setTimeout(() => process.exit(), STOP_MS).unref();
      void server.close();
    });
  }
  log.info({ url: server.url }, 'Listening');
  console.log(`Play at ${server.url}`);
  const [first, ...others] = networkUrls(flags.host, server.port).map(
    (url) => url + (flags.basePath ?? ''),
  );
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
    .addOption(databaseOption())
    .option('--base-path <path>', 'serve everything under this path', basePath)
    .addOption(
      new Option('--trust-proxy [count]', 'believe the forwarded headers of this many proxies')
        .preset('1')
        .argParser(parseProxies),
    )
    .option('--origin <url>', "let another site's pages open sockets; may be repeated", addOrigin)
    .option('--rate-scale <factor>', 'multiply the rate limits', parseScale, 1)
    .addOption(
      new Option('--log-level <level>', 'what to log, as JSON lines on standard error')
        .choices(LOG_LEVELS)
        .default('warn'),
    )
    .option(
      '--keep-days <days>',
      'keep an unfinished game that nobody opens (default: 90)',
      parseDays,
    )
    .option(
      '--keep-finished-days <days>',
      'the same for a finished game (default: 3650)',
      parseDays,
    )
    .action(serve);
}
