import { Kysely, PostgresDialect, sql } from 'kysely';
import { Socket } from 'node:net';
import pg from 'pg';
import { isGarbled } from './location.ts';
import { migrate, type Tables } from './schema.ts';
import { Store } from './store.ts';

const CONNECT_MS = 5000;
/** Longer than the pool keeps an idle connection, so only one that waits in vain is cut. */
const SILENCE_MS = 15_000;
const IDLE_MS = 10_000;
/** Any number, as long as every version uses the same. */
const MIGRATION_LOCK = 0x62617463;

export const ignore = (): void => undefined;

/** A database that vanishes without closing its connections would leave them waiting for minutes. */
function impatientSocket(): Socket {
  const socket = new Socket();
  return socket.setTimeout(SILENCE_MS, () => socket.destroy());
}

export function connectionTo(url: string): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  // Times and counts, all far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString: url,
    fallback_application_name: 'batchgame',
    connectionTimeoutMillis: CONNECT_MS,
    // A node that hangs must not hold a class's row for ever.
    idle_in_transaction_session_timeout: IDLE_MS,
    stream: impatientSocket,
    types,
  };
}

/** Connections that are made when needed, so they come back when the database does. */
export function poolOf(url: string, settings: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({ ...connectionTo(url), idleTimeoutMillis: IDLE_MS, ...settings });
  // The query that needed a broken connection reports it. Unheard, these events end the process.
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

const over = (pool: pg.Pool): Kysely<Tables> =>
  new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });

/** Nodes that start at once take turns. The lock goes with its connection. */
async function prepare(url: string): Promise<void> {
  const db = over(poolOf(url, { max: 1, stream: undefined, idleTimeoutMillis: 0 }));
  try {
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`.execute(db);
    await migrate(db);
    // Where socket.io's adapter leaves, for a moment, a message too long for NOTIFY.
    await sql`create unlogged table if not exists socket_io_attachments (
      id bigserial primary key,
      created_at timestamptz not null default now(),
      payload bytea
    )`.execute(db);
  } finally {
    await db.destroy();
  }
}

/** Opens a PostgreSQL database that exists, making its tables if need be. */
export async function openPostgres(url: string): Promise<Store> {
  // pg would take part of such a password for a port or a name, and quote it in its error.
  if (isGarbled(url)) throw new Error('percent-encode the "/", "?", "#" or "@" in it');
  await prepare(url);
  return new Store(over(poolOf(url)));
}
