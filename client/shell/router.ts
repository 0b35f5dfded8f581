import { pathOf, urlOf } from '../urls.ts';
import { matchRoute } from './routes.ts';

/** Shows another page without loading the document again. */
export function navigate(path: string): void {
  history.pushState(null, '', urlOf(path));
  dispatchEvent(new PopStateEvent('popstate'));
}

/** Takes over plain clicks on links to the site's own pages. */
export function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a') : null;
  const modified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link?.href || link.target || link.hasAttribute('download')) return;
  if (modified || event.defaultPrevented) return;
  const path = pathOf(new URL(link.href));
  if (path === null || !matchRoute(path)) return;
  event.preventDefault();
  navigate(link.href);
}
