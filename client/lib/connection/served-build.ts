// Detects that the server was upgraded while this page was open. The page's remaining chunks are
// then gone from the server, so the page has to reload.

import { request } from './api.ts';

/**
 * The names of a page's scripts identify its build, since they change when any of its files does.
 */
function scriptsOf(page: Document): (string | null)[] {
  return Array.from(page.querySelectorAll('script[src]'), (script) => script.getAttribute('src'));
}

/** Whether the server still has this page's build. Null if it is out of reach. */
export async function servedBuild(): Promise<'same' | 'other' | null> {
  // Redirects are refused, so that a network's sign-in page is not mistaken for another build.
  const response = await request('.', { redirect: 'error' });
  const html = response?.ok ? await response.text().catch(() => null) : null;
  if (html === null) return null;
  const own = scriptsOf(document);
  const served = scriptsOf(new DOMParser().parseFromString(html, 'text/html'));
  return served.every((script) => own.includes(script)) ? 'same' : 'other';
}

/** To prevent a loop, a page that was itself reloaded may reload only after the user has acted. */
let mayReload = !performance
  .getEntriesByType('navigation')
  .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload');
for (const event of ['click', 'keydown', 'popstate']) {
  addEventListener(event, () => (mayReload = true), { once: true, capture: true });
}

/** Several chunks may fail together, and a second reload would restart the first. */
let reloading = false;

/** Call this when a chunk has failed to load. It returns whether the page is reloading. */
export async function reloadIfOutdated(): Promise<boolean> {
  if (!mayReload || (await servedBuild()) !== 'other') return false;
  if (!reloading) location.reload();
  reloading = true;
  return true;
}
