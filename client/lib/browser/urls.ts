/** Resolves a path against the site's root, which the server supplies as `<base href>`. */
export function urlOf(path: string): URL {
  return new URL(path, document.baseURI);
}

/** The part of an address past the site's root, or null if it leads elsewhere. */
export function pathOf(url: URL): string | null {
  const root = urlOf('.');
  const inside = url.origin === root.origin && `${url.pathname}/`.startsWith(root.pathname);
  return inside ? url.pathname.slice(root.pathname.length).replace(/\/$/, '') : null;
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
