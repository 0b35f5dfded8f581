import { destination, pino, stdTimeFunctions } from 'pino';

/**
 * Keeps only these fields, because a driver's error may carry the query's values, and a parser's
 * error the whole request body.
 */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack } = error;
  return { type: name, code: 'code' in error ? error.code : undefined, message, stack };
}

/** Writes JSON lines to standard error. Never log a payload, a header or a URL's path. */
export const log = pino(
  {
    level: 'warn',
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describe },
  },
  // A log on a full disk must not stop play.
  destination({ dest: 2, sync: true, maxLength: 2 ** 20 }).on('error', () => undefined),
);
