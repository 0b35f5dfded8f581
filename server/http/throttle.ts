import type { Request, RequestHandler } from 'express';
import type { Failure } from '../../shared/base/result.ts';
import type { RateName } from '../limits/limiter.ts';
import { weigh } from '../limits/weight.ts';
import { refuse } from './errors.ts';
import type { Gate } from './gate.ts';

function unless(check: (request: Request) => Failure | null): RequestHandler {
  return (request, response, next) => {
    const refusal = check(request);
    if (refusal) refuse(response, refusal);
    else next();
  };
}

/** Counts a request against one of its address's rates. */
export function throttle(gate: Gate, name: RateName): RequestHandler {
  return unless((request) => gate.limiter.spend(name, gate.addressOf(request)));
}

export function weighBody(gate: Gate): RequestHandler {
  return unless((request) => weigh(request.body, gate.addressOf(request), gate.limiter));
}
