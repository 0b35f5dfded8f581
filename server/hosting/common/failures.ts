import { fail, type Failure } from '../../../shared/base/result.ts';
import { log } from './log.ts';

/** Patterns for the code and message of an error from SQLite, PostgreSQL or the network. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(SQLITE_FULL|53100) /, 'its disk is full'],
  [/^(SQLITE_IOERR|SQLITE_CANTOPEN|58030 )/, 'its disk is full or failing'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB|XX00[12] )/, 'it is damaged'],
  [/^(SQLITE_READONLY|25006 )/, 'it is read-only'],
  [/^(SQLITE_BUSY|55P03 )/, 'another program has locked it'],
  [
    /^(08[0-9P]{3}|57P0\d|57014|53300|ECONNREFUSED|ECONNRESET|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|EPIPE) |^ (Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|Query read timeout)/,
    'it cannot be reached',
  ],
];

/** Why the database is out of service, or null if the error is not an outage. */
export function outageOf(error: unknown): string | null {
  if (!(error instanceof Error)) return null;
  const text = `${'code' in error ? String(error.code) : ''} ${error.message}`;
  return CAUSES.find(([pattern]) => pattern.test(text))?.[1] ?? null;
}

export const STOPPING = fail('stopping', 'The server is stopping. Try again soon.');
export const UNKNOWN_GAME = fail(
  'unknown-game',
  'There is no such game. Check the link; the game may also have expired.',
);

export function storeDown(cause: string): Failure {
  return fail('store-down', `The server cannot use its database: ${cause}. Try again soon.`);
}

/** An expected failure, thrown where a `Result` cannot be returned. */
export class Refused extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error.message);
  }
}

/**
 * Logs an unexpected error, and returns a failure that is safe to show to the client. A `Refused`
 * is expected, so its failure is returned without logging.
 */
export function logFailure(doing: string, error: unknown): Failure {
  if (error instanceof Refused) return error.failure;
  log.error({ err: error }, `Failed while ${doing}`);
  const outage = outageOf(error);
  if (outage) return storeDown(outage);
  return fail('server-error', `The server failed while ${doing}. Try again.`);
}
