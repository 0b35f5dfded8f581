import { fail, type Failure } from '../shared/result.ts';

export const STOPPING = fail('stopping', 'The server is stopping. Try again soon.');

/** Logs something that should not have happened, and gives the answer that the client may see. */
export function fault(doing: string, error: unknown): Failure<'server-error'> {
  console.error(`Failed while ${doing}:`, error);
  return fail('server-error', `The server failed while ${doing}. Try again.`);
}
