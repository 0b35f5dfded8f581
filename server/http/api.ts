import { json, Router } from 'express';
import { newGameSchema } from '../../shared/protocol.ts';
import { fail } from '../../shared/result.ts';
import type { Host } from '../host/host.ts';
import { checkMessage, MAX_MESSAGE_BYTES } from '../messages.ts';
import { notFound, refuse } from './errors.ts';

const NO_JSON = fail('bad-message', 'Send a JSON body, with "Content-Type: application/json".');

/** The routes under /api. */
export function api(host: Host): Router {
  return Router()
    .use(json({ limit: MAX_MESSAGE_BYTES }), (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .post('/games', async ({ body }, response) => {
      const request = body === undefined ? NO_JSON : checkMessage(newGameSchema, body);
      const created = request.ok ? await host.create(request.value) : request;
      if (created.ok) response.status(201).json(created.value);
      else refuse(response, created);
    })
    .get('/games', async (_request, response) => {
      response.json({ games: await host.openGames() });
    })
    .get('/games/:id', async ({ params }, response) => {
      const record = await host.withGame(params.id, (game) => game.record());
      if (record.ok) response.json(record.value);
      else refuse(response, record);
    })
    .use(notFound);
}
