import { resolve } from 'node:path';

export function isPostgres(db: string): boolean {
  return /^postgres(ql)?:\/\//i.test(db);
}

/** Where the games are, fit to print. A URL may have a password before its host, or in its query. */
export function locationOf(db: string): string {
  if (!db.includes('://')) return resolve(db);
  const url = URL.parse(db);
  // A password with an unescaped "/", "?" or "#" would pass for a later part of the URL.
  if (!url || (url.pathname + url.search + url.hash).includes('@')) return 'the given URL';
  return `${url.protocol}//${url.host}${url.pathname}`;
}
