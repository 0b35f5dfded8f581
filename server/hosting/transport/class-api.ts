import { Router, type Request, type Response } from 'express';
import * as z from 'zod/mini';
import { fail, type Result } from '../../../shared/base/result.ts';
import { GRADEBOOK_FORMATS } from '../../../shared/classroom/gradebook.ts';
import { readJoinCode } from '../../../shared/classroom/join-code.ts';
import { idSchema } from '../../../shared/game/schemas.ts';
import {
  assignmentId,
  enrolmentSchema,
  exerciseRequestSchema,
  newClassSchema,
} from '../../../shared/protocol/class-events.ts';
import { checkBody, checkMessage } from '../../base/messages.ts';
import { UNKNOWN_CODE, type Classes } from '../classroom/classes.ts';
import { gradebookCsv } from '../classroom/gradebook-csv.ts';
import { chargeForCodes } from '../rate-limits/costs.ts';
import { JoinCodeLimiter } from '../rate-limits/join-codes.ts';
import type { AccessPolicy } from './access.ts';
import { refuse, throttle } from './refusals.ts';

const TOO_MANY = fail(
  'too-many-tries',
  'Too many codes have been tried from here. Try again soon.',
);

const formatQuery = z.object({ format: z.optional(z.enum(GRADEBOOK_FORMATS)) });
const homeworkQuery = z.object({
  id: z.string(),
  assignment: assignmentId,
  student: z.optional(idSchema),
});

function tokenOf({ headers }: Pick<Request, 'headers'>): string {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
}

function answer(response: Response, result: Result<object>): void {
  if (result.ok) response.set('Cache-Control', 'no-store').json(result.value);
  else refuse(response, result);
}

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
      const enrolled = await classes.enrol({ ...request.value, code });
      if (!enrolled.ok) return refuse(response, enrolled);
      joinCodes.trust(ip, code);
      response.status(201).json(enrolled.value);
    })
    .get('/:id/results.csv', async (incoming, response) => {
      const results = await classes.results(incoming.params.id, tokenOf(incoming));
      if (results.ok) response.attachment('results.csv').send(results.value);
      else refuse(response, results);
    })
    .get('/:id/gradebook', async (incoming, response) => {
      answer(response, await classes.gradebook(incoming.params.id, tokenOf(incoming)));
    })
    .get('/:id/gradebook.csv', async (incoming, response) => {
      const query = checkMessage(formatQuery, { ...incoming.query });
      if (!query.ok) return refuse(response, query);
      const book = await classes.gradebook(incoming.params.id, tokenOf(incoming));
      if (!book.ok) return refuse(response, book);
      response
        .attachment('gradebook.csv')
        .send(gradebookCsv(book.value, query.value.format ?? 'spreadsheet'));
    })
    .get('/:id/homework/:assignment', async (incoming, response) => {
      const query = checkMessage(homeworkQuery, { ...incoming.query, ...incoming.params });
      if (!query.ok) return refuse(response, query);
      const { id, assignment, student } = query.value;
      answer(response, await classes.homework(id, tokenOf(incoming), assignment, student));
    })
    .post('/:id/homework/:assignment', throttle(access, 'games'), async (incoming, response) => {
      const query = checkMessage(homeworkQuery, { ...incoming.params });
      if (!query.ok) return refuse(response, query);
      const next = checkBody(exerciseRequestSchema, incoming.body);
      if (!next.ok) return refuse(response, next);
      const { id, assignment } = query.value;
      answer(response, await classes.beginExercise(id, tokenOf(incoming), assignment, next.value));
    });
}
