import { json, Router } from 'express';
import { newGameSchema } from '../../../shared/protocol/events.ts';
import { checkBody, MAX_MESSAGE_BYTES } from '../../base/messages.ts';
import type { Classes } from '../classroom/classes.ts';
import type { Host } from '../games/host.ts';
import { payForCodes } from '../limits/costs.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { Store } from '../store/store.ts';
import { classApi } from './class-api.ts';
import { notFound, refuse, throttle, weighBody } from './refusals.ts';
import type { Gate } from './gate.ts';

/** What the routes answer from. */
export interface Backend {
  readonly host: Host;
  readonly classes: Classes;
  readonly solver: SolverPool;
  readonly store: Store;
  /** Where other machines reach this server. */
  readonly networkUrls: () => readonly string[];
}

/** The routes under /api. */
export function api({ host, classes, solver, networkUrls }: Backend, gate: Gate): Router {
  return Router()
    .use(throttle(gate, 'requests'), json({ limit: MAX_MESSAGE_BYTES }), weighBody(gate))
    .use((_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .post('/games', throttle(gate, 'games'), async (incoming, response) => {
      const request = checkBody(newGameSchema, incoming.body);
      if (!request.ok) return refuse(response, request);
      const address = gate.addressOf(incoming);
      solver.attribute(request.value, address);
      const created =
        payForCodes([request.value], address, gate.limiter) ?? (await host.create(request.value));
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
    .use('/classes', classApi(classes, gate))
    .get('/addresses', (_request, response) => void response.json({ urls: networkUrls() }))
    .use(notFound);
}
