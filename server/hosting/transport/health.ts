import type { RequestHandler } from 'express';
import { setTimeout as delay } from 'node:timers/promises';
import { outageOf, storeDown } from '../common/failures.ts';
import type { Store } from '../store/store.ts';
import { refuse } from './refusals.ts';

/** Requests that arrive within this time share one probe, so a flood of them costs few writes. */
const GATHER_MS = 50;
const ANSWER_MS = 3000;

/** Why the store cannot save anything at present, or null if it can. */
function whyDown(store: Store): Promise<string | null> {
  const probed = store.probe().then(
    () => null,
    (error: unknown) => outageOf(error) ?? 'it refuses to save',
  );
  return Promise.race([probed, delay(ANSWER_MS, 'it does not answer', { ref: false })]);
}

/** Answers 200 only if the store has committed a write since the request came. */
export function healthCheck(store: Store): RequestHandler {
  let nextProbe: Promise<string | null> | null = null;
  return async (_request, response) => {
    const cause = await (nextProbe ??= delay(GATHER_MS).then(() => {
      nextProbe = null;
      return whyDown(store);
    }));
    response.set('Cache-Control', 'no-store');
    if (cause) refuse(response, storeDown(cause));
    else response.json({ ok: true });
  };
}
