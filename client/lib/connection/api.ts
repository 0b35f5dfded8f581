import { fail, ok, type Problem, type Result } from '../../../shared/base/result.ts';
import { urlOf } from '../browser/urls.ts';

export const UNREACHABLE = fail('offline', 'The server cannot be reached. Try again in a moment.');

const ANSWER_MS = 15_000;
const BODY_MS = 30_000;
/** The pause before a request that is safe to repeat is sent again beside the first. */
const REPEAT_MS = 1500;
/** Enrolling twice with one token makes one student. */
const REPEATABLE_POSTS = ['classes/join'];

/**
 * Like `fetch`, but null if the server is out of reach or silent. A request may hang on a dead
 * connection or only be slow, so one that is `repeatable` races against a fresh copy of itself.
 */
export function request(
  path: string,
  init: RequestInit = {},
  repeatable = true,
): Promise<Response | null> {
  return new Promise((resolve) => {
    const copies: AbortController[] = [];
    function finish(response: Response | null, winner?: AbortController): void {
      clearInterval(repeats);
      clearTimeout(deadline);
      for (const copy of copies) if (copy !== winner) copy.abort();
      if (winner) setTimeout(() => winner.abort(), BODY_MS);
      resolve(response);
    }
    function send(): void {
      // The first copy stays, for the sake of a slow network.
      if (copies.length > 2) copies.splice(1, 1)[0].abort();
      const copy = new AbortController();
      copies.push(copy);
      // A browser's cache makes a request wait for an earlier one to the same address.
      fetch(urlOf(path), { ...init, cache: 'no-store', signal: copy.signal }).then(
        (response) => finish(response, copy),
        () => copy.signal.aborted || finish(null),
      );
    }
    const repeats = repeatable ? setInterval(send, REPEAT_MS) : undefined;
    const deadline = setTimeout(() => finish(null), ANSWER_MS);
    send();
  });
}

/** Asks the HTTP API: a POST if there is a body, else a GET. */
export async function api<T>(path: string, body?: unknown): Promise<Result<T>> {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await (body === undefined
    ? request(`api/${path}`)
    : request(`api/${path}`, post, REPEATABLE_POSTS.includes(path)));
  if (!response) return UNREACHABLE;
  // A proxy in between may answer with something that is not ours.
  const answer: (T & { error?: Problem }) | null = await response.json().catch(() => null);
  if (response.ok && answer) return ok(answer);
  return answer?.error?.message
    ? { ok: false, error: answer.error }
    : fail('bad-answer', `The server gave no usable answer (status ${response.status}).`);
}
