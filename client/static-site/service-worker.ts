// Keeps the static site in the browser, so that it works offline.
//
// Each build has a cache of its own, and takes over only once that cache is whole. The page is part
// of this script, so it always matches the cache. The caches of earlier builds stay for as long as
// one of their pages may be open. Since the names of scripts and styles depend on their content, a
// page can get only those of its own build.

import type { ServiceWorkerData } from '../../shared/protocol/static-site.ts';

// TypeScript cannot load its types for service workers beside those for pages.
interface WorkerEvents {
  install: object;
  activate: object;
  message: { data: unknown };
  fetch: { request: Request; respondWith(response: Promise<Response> | Response): void };
}
declare function addEventListener<Name extends keyof WorkerEvents>(
  name: Name,
  listener: (event: WorkerEvents[Name] & { waitUntil(work: Promise<unknown>): void }) => void,
): void;
declare function skipWaiting(): Promise<void>;
declare const clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
declare const registration: ServiceWorkerRegistration;
declare const SITE: ServiceWorkerData;

const ROOT = new URL(registration.scope).pathname;
/** Caches belong to the whole origin, which may hold other copies of the site. */
const CACHE_PREFIX = `batchgame ${ROOT} `;
const CACHE = CACHE_PREFIX + SITE.build;
const ANY_PAGE = new RegExp(`^(${SITE.paths.join('|').replace(/:\w+/g, '[^/]+')})$`);

async function cacheNames(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

/** Fails if a file is missing or incomplete, as during an upload. The next visit tries again. */
async function install(): Promise<void> {
  const requests = Object.entries(SITE.files).map(
    ([path, integrity]) => new Request(ROOT + path, { integrity, cache: 'no-cache' }),
  );
  await (await caches.open(CACHE)).addAll(requests);
  await skipWaiting();
}

async function cachedFile(request: Request): Promise<Response> {
  for (const cacheName of new Set([CACHE, ...(await cacheNames())])) {
    const response = await caches.match(request, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return fetch(request);
}

function page(): Response {
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  return new Response(SITE.page.join(ROOT), { headers });
}

/** An address such as `games/chess` may be a page of the host's own, so the host is asked first. */
async function hostedOrPage(request: Request): Promise<Response> {
  const response = await fetch(request).catch(() => null);
  return response && response.status !== 404 ? response : page();
}

async function deleteEarlierBuilds(): Promise<void> {
  const others = (await cacheNames()).filter((name) => name !== CACHE);
  const pages = await clients.matchAll();
  if (pages.length > 1 || registration.installing || registration.waiting) return;
  for (const name of others) await caches.delete(name);
}

/** A browser keeps a worker whose site was taken down, and would hide what took the site's place. */
async function unregisterIfRemoved(): Promise<void> {
  const init = { method: 'HEAD', cache: 'no-store' } as const;
  const response = await fetch(location.href, init).catch(() => null);
  if (response?.status === 404 || response?.status === 410) await registration.unregister();
}

addEventListener('install', (event) => event.waitUntil(install()));
addEventListener('activate', (event) => event.waitUntil(clients.claim()));

// A page sends the name of its build when it starts.
addEventListener('message', (event) => {
  if (event.data === SITE.build) event.waitUntil(deleteEarlierBuilds());
});

addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(registration.scope)) return;
  const file = new URL(request.url).pathname.slice(ROOT.length);
  const path = file.replace(/(^|\/)(index\.html)?$/, '');
  if (request.mode !== 'navigate') {
    if (file in SITE.files || file.startsWith('assets/')) event.respondWith(cachedFile(request));
  } else if (SITE.paths.includes(path)) {
    event.respondWith(page());
    event.waitUntil(unregisterIfRemoved());
  } else if (ANY_PAGE.test(path)) {
    event.respondWith(hostedOrPage(request));
  }
});
