import { FIXED_PATHS } from '../../../shared/protocol/pages.ts';
import { HAS_SERVER } from './site.ts';

/**
 * Resolves a path against the site's root, which the page has as `<base href>`. On the static site
 * a page's address is that of its folder, such as `learn/?lesson=x`, which needs no redirect.
 */
export function urlOf(path: string): URL {
  const url = new URL(path, document.baseURI);
  const page = HAS_SERVER ? null : pathOf(url);
  if (page === null || !FIXED_PATHS.includes(page)) return url;
  // Some hosts answer only for files. A reader who came by a file's address may be on one of them.
  const file = location.pathname.endsWith('/index.html') ? 'index.html' : '';
  url.pathname = new URL(`${page || '.'}/${file}`, document.baseURI).pathname;
  return url;
}

/** The part of an address past the site's root, or null if it leads elsewhere. */
export function pathOf(url: URL): string | null {
  const root = new URL('.', document.baseURI);
  if (url.origin !== root.origin || !`${url.pathname}/`.startsWith(root.pathname)) return null;
  const path = url.pathname.slice(root.pathname.length);
  return (HAS_SERVER ? path : path.replace(/(^|\/)index\.html$/, '')).replace(/\/$/, '');
}

export function gamePath(id: string): string {
  return `games/${encodeURIComponent(id)}`;
}

/** Shows another page without loading the document again. */
export function navigate(path: string): void {
  history.pushState(null, '', urlOf(path));
  dispatchEvent(new PopStateEvent('popstate'));
}

export type Params = Readonly<Record<string, string>>;
