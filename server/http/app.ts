import express, { type Express } from 'express';
import type { Host } from '../host/host.ts';
import { api } from './api.ts';
import { handleError, notFound } from './errors.ts';
import { pages } from './pages.ts';

export function createApp(host: Host, clientFolder: string): Express {
  return express()
    .disable('x-powered-by')
    .get('/healthz', (_request, response) => void response.json({ ok: true }))
    .use('/api', api(host))
    .use(pages(clientFolder))
    .use(notFound)
    .use(handleError);
}
