import { json, Router } from 'express';
import { newGameSchema } from '../../../shared/protocol/events.ts';
import { checkBody, MAX_MESSAGE_BYTES } from '../../base/messages.ts';
import type { Classes } from '../classroom/classes.ts';
import type { Games } from '../games/games.ts';
import { chargeForCodes } from '../rate-limits/costs.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { Store } from '../store/store.ts';
import type { AccessPolicy } from './access.ts';
import { classApi } from './class-api.ts';
import { chargeForBody, notFound, refuse, throttle } from './refusals.ts';

/** Whoever listed a seat longer ago than this has most likely gone. */
const LISTED_FOR_MS = 60 * 60 * 1000;
const MOST_LISTED = 50;

/** What the routes answer from. */
export interface Backend {
  readonly games: Games;
  readonly classes: Classes;
  readonly solver: SolverPool;
  readonly store: Store;
  /** Where other machines reach this server. */
  readonly networkUrls: () => readonly string[];
}

/** The routes under /api. */
export function api(
  { games, classes, solver, store, networkUrls }: Backend,
  access: AccessPolicy,
): Router {
  return Router()
    .use(throttle(access, 'requests'), json({ limit: MAX_MESSAGE_BYTES }), chargeForBody(access))
    .use((_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .post('/games', throttle(access, 'games'), async (incoming, response) => {
      const request = checkBody(newGameSchema, incoming.body);
      if (!request.ok) return refuse(response, request);
      const address = access.addressOf(incoming);
      solver.attribute(request.value, address);
      const created =
        chargeForCodes([request.value], address, access.limiter) ??
        (await games.create(request.value));
      if (created.ok) response.status(201).json(created.value);
      else refuse(response, created);
    })
    .get('/games', async (_request, response) => {
      response.json({ games: await store.openGames(Date.now() - LISTED_FOR_MS, MOST_LISTED) });
    })
    .get('/games/:id', async ({ params }, response) => {
      const record = await games.withGame(params.id, (game) => game.record());
      if (record.ok) response.json(record.value);
      else refuse(response, record);
    })
    .use('/classes', classApi(classes, access))
    .get('/addresses', (_request, response) => void response.json({ urls: networkUrls() }))
    .use(notFound);
}
