import compression from 'compression';
import { Router, static as files, type Response } from 'express';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fail } from '../../../shared/base/result.ts';
import { PAGE_PATHS, WORKER_NAME } from '../../../shared/protocol/pages.ts';
import { refuse } from './refusals.ts';

/** The built client: one HTML file for every page, which picks what to show from its address. */
export function pages(folder: string): Router {
  async function sendPage(response: Response, base: string): Promise<void> {
    // Read each time, so that a new build shows without a restart.
    const html = await readFile(join(folder, 'index.html'), 'utf8').catch(() => null);
    if (html === null) {
      return refuse(response, fail('not-built', 'The pages are not built. Run "npm run build".'));
    }
    // The build's links are relative: the base makes them work from any page and under any path.
    const page = html.replace('<head>', () => `<head><base href="${base}/" />`);
    response.set('Cache-Control', 'no-cache').type('html').send(page);
  }

  return Router()
    .use(compression())
    .get(
      PAGE_PATHS.map((path) => `/${path}`),
      ({ baseUrl }, response) => sendPage(response, baseUrl),
    )
    .use('/assets', files(join(folder, 'assets'), { immutable: true, maxAge: '1y' }))
    .get('/assets/:name', async ({ params }, response, next) => {
      if (!WORKER_NAME.test(params.name)) return next();
      // A page from another build asks for a worker that no longer exists. It gets this build's
      // worker, so that it need not reload and lose its state.
      const names = await readdir(join(folder, 'assets')).catch(() => []);
      const worker = names.find((name) => WORKER_NAME.test(name));
      if (worker) response.set('Cache-Control', 'no-store').redirect(worker);
      else next();
    })
    .use(files(folder, { index: false }))
    .get('/*rest', ({ baseUrl, headers }, response, next) =>
      // A person who mistyped an address gets a page with a way back.
      headers.accept?.includes('text/html') ? sendPage(response.status(404), baseUrl) : next(),
    );
}
