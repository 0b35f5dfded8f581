import express, { Router, type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import { Registry } from 'prom-client';
import { CONTENT_POLICY } from '../../base/content-policy.ts';
import { log } from '../common/log.ts';
import type { Metrics } from '../common/metrics.ts';
import { api, type Backend } from './api.ts';
import type { AccessPolicy } from './access.ts';
import { healthCheck } from './health.ts';
import { pages } from './pages.ts';
import { handleError, notFound } from './refusals.ts';

/**
 * A classroom reaches the server over plain http, so nothing here asks for https, and the two
 * headers that browsers complain of on such an origin are left out.
 */
const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: { ...CONTENT_POLICY, 'frame-ancestors': ["'self'"] },
  },
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});

/** The log names the route and not the path, which may hold a join code or anything pasted there. */
function observe(metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const stop = metrics.requests.startTimer();
    response.once('finish', () => {
      const { statusCode: status } = response;
      const ms = Math.round(1000 * stop({ status }));
      const { path } = (request.route ?? {}) as { path?: unknown };
      const route = typeof path === 'string' ? request.baseUrl + path : undefined;
      log.info({ method: request.method, route, status, ms }, 'Answered a request');
    });
    next();
  };
}

/** The pages' links are relative, so they need the slash after the base path. */
function addSlash(basePath: string): RequestHandler {
  return ({ path, url }, response, next) => {
    if (path !== basePath) return next();
    response.redirect(301, `${basePath}/${url.replace(/^[^?]*/, '')}`);
  };
}

export function createApp(backend: Backend, clientFolder: string, access: AccessPolicy): Express {
  for (const [name, queue] of Object.entries(backend.solver.queues)) {
    access.metrics.gauge(
      `solver_${name}_waiting`,
      `Tasks that wait in the ${name} queue.`,
      () => queue.waiting,
    );
  }
  const healthy = healthCheck(backend.store);
  const site = Router()
    .get('/healthz', healthy)
    .get('/metrics', async (_request, response) => {
      const text = await access.metrics.text();
      response.set('Cache-Control', 'no-store').type(Registry.PROMETHEUS_CONTENT_TYPE).end(text);
    })
    .use('/api', api(backend, access))
    .use(pages(clientFolder));
  return express()
    .disable('x-powered-by')
    .use(observe(access.metrics), securityHeaders, addSlash(access.basePath))
    .get('/healthz', healthy)
    .use(access.basePath || '/', site)
    .use(notFound)
    .use(handleError);
}
