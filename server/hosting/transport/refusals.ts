import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { fail, type Failure } from '../../../shared/base/result.ts';
import { MAX_MESSAGE_BYTES } from '../../base/messages.ts';
import { logFailure } from '../common/failures.ts';
import { chargeForSize } from '../rate-limits/costs.ts';
import type { RateName } from '../rate-limits/limiter.ts';
import type { AccessPolicy } from './access.ts';

const STATUS: Readonly<Record<string, number>> = {
  'not-teacher': 403,
  'not-enrolled': 403,
  'awaiting-approval': 403,
  'not-on-roster': 403,
  'code-needed': 403,
  'wrong-code': 403,
  'past-due': 403,
  banned: 403,
  locked: 403,
  'class-full': 403,
  'unknown-class': 404,
  'unknown-assignment': 404,
  'unknown-student': 404,
  'unknown-game': 404,
  'not-found': 404,
  'name-taken': 409,
  'ambiguous-name': 409,
  'token-in-use': 409,
  'too-many-tries': 429,
  'rate-limited': 429,
  'too-many': 429,
  'server-error': 500,
  'not-built': 503,
  'solver-busy': 503,
  stopping: 503,
  'store-down': 503,
};

export function refuse(response: Response, { error }: Failure, status?: number): void {
  if (error.code === 'rate-limited') response.set('Retry-After', '1');
  response.status(status ?? STATUS[error.code] ?? 400).json({ error });
}

export const notFound: RequestHandler = ({ method }, response) => {
  refuse(response, fail('not-found', `Nothing answers ${method} at this address.`));
};

/** express and its body parser mark what is the client's fault with a 4xx status. */
export const handleError: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) return next(error);
  if (!(error instanceof Error && 'status' in error && Number(error.status) < 500)) {
    return refuse(response, logFailure('answering a request', error));
  }
  const failure =
    error.status === 413
      ? fail('too-large', `A request may hold at most ${MAX_MESSAGE_BYTES} bytes.`)
      : fail('bad-message', `The request cannot be read: ${error.message}.`);
  refuse(response, failure, Number(error.status));
};

function unless(check: (request: Request) => Failure | null): RequestHandler {
  return (request, response, next) => {
    const refusal = check(request);
    if (refusal) refuse(response, refusal);
    else next();
  };
}

/** Counts a request against one of its address's rates. */
export function throttle(access: AccessPolicy, name: RateName): RequestHandler {
  return unless((request) => access.limiter.spend(name, access.addressOf(request)));
}

export function chargeForBody(access: AccessPolicy): RequestHandler {
  return unless((request) =>
    chargeForSize(request.body, access.addressOf(request), access.limiter),
  );
}
