import { fail, ok, type Problem, type Result } from '../../../shared/base/result.ts';
import { urlOf } from '../browser/urls.ts';

const UNREACHABLE = fail('offline', 'The server cannot be reached. Try again in a moment.');

const ANSWER_MS = 15_000;
const BODY_MS = 30_000;
/** How long to wait for an answer before sending another copy of a repeatable request. */
const REPEAT_MS = 1500;
/**
 * The POSTs that are safe to repeat. Enrolling twice with one token creates only one student, and
 * beginning an exercise twice deals only one game.
 */
const REPEATABLE_POSTS = /^classes\/(join$|[^/]+\/homework\/)/;

/**
 * Like `fetch`, but resolves to null if the server is unreachable or does not answer in time. A
 * request on a dead connection looks the same as a slow one, so a `repeatable` request is sent
 * again at intervals, and the first answer is used.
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
      // At most three copies are open. The first is never aborted, since the network may only be
      // slow.
      if (copies.length > 2) copies.splice(1, 1)[0].abort();
      const copy = new AbortController();
      copies.push(copy);
      // Without `no-store`, the browser would make this copy wait for an earlier one to the same
      // address.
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

function authorization(token?: string): Record<string, string> {
  return token === undefined ? {} : { authorization: `Bearer ${token}` };
}

/** A proxy may answer in the server's place, with a body that is not JSON. */
async function answerOf<T>(response: Response): Promise<Result<T>> {
  const answer: (T & { error?: Problem }) | null = await response.json().catch(() => null);
  if (response.ok && answer) return ok(answer);
  return answer?.error?.message
    ? { ok: false, error: answer.error }
    : fail('bad-answer', `The server gave no usable answer (status ${response.status}).`);
}

/** Asks the HTTP API: a POST if there is a body, else a GET. `token` is a class's token. */
export async function api<T>(path: string, body?: unknown, token?: string): Promise<Result<T>> {
  const headers = authorization(token);
  const post = {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await (body === undefined
    ? request(`api/${path}`, { headers })
    : request(`api/${path}`, post, REPEATABLE_POSTS.test(path)));
  return response ? answerOf(response) : UNREACHABLE;
}

/** Fetches a text file from the HTTP API, with the byte order mark that `text()` would drop. */
export async function apiFile(path: string, token: string): Promise<Result<string>> {
  const response = await request(`api/${path}`, { headers: authorization(token) }, false);
  if (!response) return UNREACHABLE;
  if (!response.ok) return answerOf(response);
  const bytes = await response.arrayBuffer().catch(() => null);
  return bytes ? ok(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)) : UNREACHABLE;
}
