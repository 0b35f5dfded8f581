import { fail, type Failure } from '../shared/base/result.ts';
import { outageOf } from './store/outage.ts';
import { log } from './log.ts';

export const STOPPING = fail('stopping', 'The server is stopping. Try again soon.');
export const UNKNOWN_GAME = fail(
  'unknown-game',
  'There is no such game. Check the link; the game may also have expired.',
);

export function storeDown(cause: string): Failure {
  return fail('store-down', `The server cannot use its database: ${cause}. Try again soon.`);
}

/** An expected failure, thrown where the way back to the client carries no `Result`. */
export class Refused extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error.message);
  }
}

/** Logs something that should not have happened, and gives the answer that the client may see. */
export function fault(doing: string, error: unknown): Failure {
  if (error instanceof Refused) return error.failure;
  log.error({ err: error }, `Failed while ${doing}`);
  const outage = outageOf(error);
  if (outage) return storeDown(outage);
  return fail('server-error', `The server failed while ${doing}. Try again.`);
}
