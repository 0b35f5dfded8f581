import { resolve } from 'node:path';

export function isPostgres(db: string): boolean {
  return /^postgres(ql)?:\/\//i.test(db);
}

/** A password with an unescaped "/", "?" or "#" passes for a later part of its URL. */
export function isGarbled(db: string): boolean {
  return /\/\/.*[/?#].*@/.test(db);
}

/** Where the games are, fit to print. A URL may have a password before its host, or in its query. */
export function locationOf(db: string): string {
  if (!db.includes('://')) return resolve(db);
  const url = URL.parse(db);
  if (!url || isGarbled(db)) return 'the given URL';
  return `${url.protocol}//${url.host}${url.pathname}`;
}
