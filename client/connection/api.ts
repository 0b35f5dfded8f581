import { fail, ok, type Problem, type Result } from '../../shared/result.ts';
import { urlOf } from '../urls.ts';

/** Asks the HTTP API: a POST if there is a body, else a GET. */
export async function api<T>(path: string, body?: unknown): Promise<Result<T>> {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(urlOf(`api/${path}`), body === undefined ? {} : post).catch(
    () => null,
  );
  if (!response) return fail('offline', 'The server cannot be reached. Try again in a moment.');
  // A proxy in between may answer with something that is not ours.
  const answer: (T & { error?: Problem }) | null = await response.json().catch(() => null);
  if (response.ok && answer) return ok(answer);
  return answer?.error?.message
    ? { ok: false, error: answer.error }
    : fail('bad-answer', `The server gave no usable answer (status ${response.status}).`);
}
