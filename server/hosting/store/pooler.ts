// Detects the settings of a connection pooler, such as PgBouncer, under which the server cannot
// work.

import { sql, type Kysely } from 'kysely';
import pg from 'pg';
import type { Tables } from './tables.ts';

/**
 * A busy pooler could run one query on each connection's own process by chance, but hardly this
 * many.
 */
const QUERIES = 5;
const SET_ON_ROLE =
  'Take it out of the URL or PGOPTIONS and set it on the role, as in ALTER ROLE … SET search_path = …';

/**
 * Throws unless each connection keeps a server process to itself, as LISTEN and locks need. A pooler
 * that shares processes gives two connections the same one, or one connection several. The check
 * only reads, so it leaves nothing in a session that another program will get.
 */
export async function checkSessions(connection: pg.ClientConfig): Promise<void> {
  const config = { ...connection, query_timeout: connection.connectionTimeoutMillis };
  const clients = [0, 1].map(() => new pg.Client(config).on('error', () => undefined));
  const seen: number[][] = [];
  try {
    for (const client of clients) {
      await client.connect();
      const processes: number[] = [];
      while (processes.length < QUERIES) {
        const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
        processes.push(rows[0].pid);
      }
      seen.push([...new Set(processes)]);
    }
  } catch (error) {
    throw explainPooler(error);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
  const [first, second] = seen;
  if (first.length === 1 && second.length === 1 && first[0] !== second[0]) return;
  throw new Error(
    'it is behind a pooler in transaction or statement mode, where nodes can neither hear each ' +
      "other nor hold a lock. Connect to PostgreSQL directly, or set PgBouncer's pool_mode to session",
  );
}

function explainPooler(error: unknown): unknown {
  const message = error instanceof Error ? error.message : '';
  if (message.startsWith('unsupported startup parameter')) {
    return new Error(`its pooler refuses a setting (${message}). ${SET_ON_ROLE}`);
  }
  if (message === 'Query read timeout') {
    return new Error(
      'it accepts a connection but answers no query. If it is behind a pooler, check that the ' +
        'pooler reaches PostgreSQL and that its pool has room for 13 connections a node',
    );
  }
  return error;
}

/** A pooler may drop the `options` that name a schema, and so lead to another installation's tables. */
export async function checkSearchPath(db: Kysely<Tables>, url: string): Promise<void> {
  const options = /[?&]options=([^&]*)/.exec(url)?.[1] ?? process.env.PGOPTIONS;
  if (!options?.includes('search_path')) return;
  const { rows } = await sql`
    select from pg_settings where name = 'search_path' and source in ('client', 'session')
  `.execute(db);
  if (rows.length === 0) throw new Error(`its pooler ignores the search_path. ${SET_ON_ROLE}`);
}
