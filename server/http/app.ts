import express, { type Express } from 'express';
import { api, type Backend } from './api.ts';
import { handleError, notFound } from './errors.ts';
import { pages } from './pages.ts';

export function createApp(backend: Backend, clientFolder: string): Express {
  return express()
    .disable('x-powered-by')
    .get('/healthz', (_request, response) => void response.json({ ok: true }))
    .use('/api', api(backend))
    .use(pages(clientFolder))
    .use(notFound)
    .use(handleError);
}
