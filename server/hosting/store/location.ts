import { resolve } from 'node:path';

export function isPostgres(db: string): boolean {
  return /^postgres(ql)?:\/\//i.test(db);
}

/**
 * Whether a URL seems to have a password with an unescaped "/", "?" or "#", which would be parsed
 * as a later part of the URL.
 */
export function hasUnescapedPassword(db: string): boolean {
  return /\/\/.*[/?#].*@/.test(db);
}

/**
 * The database's location, safe to print. A URL loses its credentials and its query, either of
 * which may hold a password.
 */
export function locationOf(db: string): string {
  if (!db.includes('://')) return resolve(db);
  const url = URL.parse(db);
  if (!url || hasUnescapedPassword(db)) return 'the given URL';
  return `${url.protocol}//${url.host}${url.pathname}`;
}
