import { request } from './api.ts';

/** A build is known by its scripts, whose names change with any of its files. */
function scriptsOf(page: Document): (string | null)[] {
  return Array.from(page.querySelectorAll('script[src]'), (script) => script.getAttribute('src'));
}

/** Whether the server still has this page's build. Null if it is out of reach. */
export async function servedBuild(): Promise<'same' | 'other' | null> {
  // A network's sign-in page comes by a redirect, and is no build.
  const response = await request('.', { redirect: 'error' });
  const html = response?.ok ? await response.text().catch(() => null) : null;
  if (html === null) return null;
  const own = scriptsOf(document);
  const served = scriptsOf(new DOMParser().parseFromString(html, 'text/html'));
  return served.every((script) => own.includes(script)) ? 'same' : 'other';
}

/** A document that came by a reload may reload only after the reader has acted, so none can loop. */
let mayReload = !performance
  .getEntriesByType('navigation')
  .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload');
for (const event of ['click', 'keydown', 'popstate']) {
  addEventListener(event, () => (mayReload = true), { once: true, capture: true });
}

/** Several parts may fail together, and a second reload would only start the first again. */
let reloading = false;

/** Call when a part of the site has failed to load. Says whether the page is being loaded again. */
export async function reloadIfOutdated(): Promise<boolean> {
  if (!mayReload || (await servedBuild()) !== 'other') return false;
  if (!reloading) location.reload();
  reloading = true;
  return true;
}
