import { Router } from 'express';
import { fail } from '../../../shared/base/result.ts';
import { readJoinCode } from '../../../shared/classroom/join-code.ts';
import { enrolmentSchema, newClassSchema } from '../../../shared/protocol/class-events.ts';
import { checkBody, checkMessage } from '../../base/messages.ts';
import { UNKNOWN_CODE, type Classes } from '../classroom/classes.ts';
import { chargeForCodes } from '../rate-limits/costs.ts';
import { JoinCodeLimiter } from '../rate-limits/join-codes.ts';
import type { AccessPolicy } from './access.ts';
import { refuse, throttle } from './refusals.ts';

const TOO_MANY = fail(
  'too-many-tries',
  'Too many codes have been tried from here. Try again soon.',
);

/** The routes under /api/classes. */
export function classApi(classes: Classes, access: AccessPolicy): Router {
  const joinCodes = new JoinCodeLimiter();
  return Router()
    .post('/', throttle(access, 'classes'), async (incoming, response) => {
      const ip = access.addressOf(incoming);
      const request = checkMessage(newClassSchema, incoming.body ?? {});
      if (!request.ok) return refuse(response, request);
      const { lesson } = request.value;
      const created =
        chargeForCodes(lesson?.rounds ?? [], ip, access.limiter) ?? (await classes.create(lesson));
      if (!created.ok) return refuse(response, created);
      joinCodes.trust(ip, created.value.code);
      response.status(201).json(created.value);
    })
    .post('/join', throttle(access, 'students'), async (incoming, response) => {
      const ip = access.addressOf(incoming);
      const request = checkBody(enrolmentSchema, incoming.body);
      if (!request.ok) return refuse(response, request);
      const code = readJoinCode(request.value.code);
      if (!code) return refuse(response, UNKNOWN_CODE);
      if (!(await joinCodes.admit(ip, code))) {
        return refuse(response.set('Retry-After', '2'), TOO_MANY);
      }
      const enrolled = await classes.enrol(code, request.value.name, request.value.token);
      if (!enrolled.ok) return refuse(response, enrolled);
      joinCodes.trust(ip, code);
      response.status(201).json(enrolled.value);
    })
    .get('/:id/results.csv', async ({ params, headers }, response) => {
      const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
      const results = await classes.results(params.id, token);
      if (results.ok) response.attachment('results.csv').send(results.value);
      else refuse(response, results);
    });
}
