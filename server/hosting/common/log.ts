import { destination, pino, stdTimeFunctions } from 'pino';

/** Only these fields: a driver's error may carry the query's values, and a parser's the whole body. */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack } = error;
  return { type: name, code: 'code' in error ? error.code : undefined, message, stack };
}

/** JSON lines on standard error. Never give it a payload, a header or an address with its path. */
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
