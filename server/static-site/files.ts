// Makes the files of the static site from the built client. A page is a folder with an index.html
// whose links are relative, so the site needs nothing of its host and works under any path.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  FIXED_PATHS,
  PAGE_PATHS,
  SERVED_WORKER,
  WORKER_NAME,
} from '../../shared/protocol/pages.ts';
import {
  SERVICE_WORKER,
  type NotFoundData,
  type PageTemplate,
  type ServiceWorkerData,
} from '../../shared/protocol/static-site.ts';
import { CONTENT_POLICY } from '../base/content-policy.ts';
import { MANIFEST, type SiteFiles } from './folder.ts';

const CHARSET = '<meta charset="utf-8" />';

const POLICY = Object.entries(CONTENT_POLICY)
  .map(([directive, sources]) => [directive, ...sources].join(' '))
  .join('; ');

/**
 * Some hosts answer `learn` with learn/index.html and no redirect, which would put a relative base
 * one folder too high. This comes before the policy, which forbids inline scripts.
 */
const ADD_SLASH = String.raw`<script>/\/(index(\.html)?)?$/.test(location.pathname) || history.replaceState(null, '', location.pathname + '/' + location.search + location.hash)</script>`;

function sha256(content: string | Buffer): Buffer {
  return createHash('sha256').update(content).digest();
}

function pageTemplate(html: string, build: string): PageTemplate {
  const [start, rest] = html.split(CHARSET);
  const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  const mark = `<meta name="batchgame-static" content="${build}" />`;
  return [`${start}${CHARSET}${policy}${mark}<base href="`, `" />${rest}`];
}

function pageAt(path: string, template: PageTemplate): string {
  const html = template.join(`${posix.relative(`/${path}`, '/') || '.'}/`);
  return html.replace(CHARSET, () => CHARSET + ADD_SLASH);
}

/** No `<` is left in the data, so that the result can stand inside a page. */
function withData(script: Buffer, data: ServiceWorkerData | NotFoundData): string {
  return `const SITE = ${JSON.stringify(data).replaceAll('<', '\\u003c')};\n${script}`;
}

function notFoundPage(script: string): string {
  const head = `${CHARSET}<meta name="color-scheme" content="light dark" /><title>Page not found</title>`;
  return `<!doctype html>\n<html lang="en">${head}<script>{${script}}</script><p>Nothing lives at this address.</p></html>\n`;
}

/**
 * The files come in an order in which none is needed by an earlier one. `basePath` is where the
 * site will be, and only saves 404.html from looking for it.
 */
export function siteFiles(clientFolder: string, basePath?: string): SiteFiles {
  const read = (path: string): Buffer => readFileSync(join(clientFolder, path));
  const assets = readdirSync(join(clientFolder, 'assets')).sort();
  const loaded = [...assets.map((name) => `assets/${name}`), 'browser-check.js'];
  const files = new Map<string, string | Buffer>(loaded.map((path) => [path, read(path)]));

  const hashes = Object.fromEntries(
    [...files].map(([path, content]) => [path, `sha256-${sha256(content).toString('base64')}`]),
  );
  const html = read('index.html').toString();
  const build = sha256(html + JSON.stringify(hashes)).toString('hex', 0, 8);
  const page = pageTemplate(html, build);

  files.set(SERVED_WORKER, read(`assets/${assets.find((name) => WORKER_NAME.test(name))}`));
  for (const path of FIXED_PATHS) files.set(posix.join(path, 'index.html'), pageAt(path, page));
  files.set(
    '404.html',
    basePath === undefined
      ? notFoundPage(withData(read('static-site/not-found.js'), { page, rootFile: MANIFEST }))
      : page.join(`${basePath}/`),
  );
  // This has GitHub Pages publish the files as they are.
  files.set('.nojekyll', '');
  const data = { build, page, paths: PAGE_PATHS, files: hashes };
  return files.set(SERVICE_WORKER, withData(read('static-site/service-worker.js'), data));
}
