import { Kysely, PostgresDialect, sql } from 'kysely';
import { randomBytes } from 'node:crypto';
import { Socket } from 'node:net';
import pg from 'pg';
import { hasUnescapedPassword } from './location.ts';
import { migrate } from './migrations.ts';
import { checkSearchPath, checkSessions } from './pooler.ts';
import { Store } from './store.ts';
import type { Tables } from './tables.ts';

const CONNECT_MS = 5000;
/**
 * A connection with no traffic for this long is closed. It exceeds `IDLE_MS`, so this happens only
 * to one whose query gets no answer.
 */
const SILENCE_MS = 15_000;
const IDLE_MS = 10_000;
const LOCK_WAIT_MS = 4000;
/** The key of an advisory lock. The value is arbitrary, but every version must use the same one. */
const MIGRATION_LOCK = 0x62617463;
const INSUFFICIENT_PRIVILEGE = '42501';
/** The adapter's own default, which the first installation in a database uses in every version. */
const FIRST_CHANNEL = 'socket.io';

export const ignore = (): void => undefined;

/** Without a timeout, a connection to a database that has vanished would wait for minutes. */
function socketWithTimeout(): Socket {
  const socket = new Socket();
  return socket.setTimeout(SILENCE_MS, () => socket.destroy());
}

/** Adds no startup parameter but the application's name, as PgBouncer refuses most others. */
export function connectionTo(url: string): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  // The bigint columns hold times and counts, all far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString: url,
    fallback_application_name: 'batchgame',
    connectionTimeoutMillis: CONNECT_MS,
    stream: socketWithTimeout,
    types,
  };
}

async function onConnect(client: pg.ClientBase): Promise<void> {
  // The query that uses a broken connection reports the error. Without a listener, the event would
  // end the process.
  client.on('error', ignore);
  await client.query(`
    -- A node that hangs must not hold a class's row for ever.
    set idle_in_transaction_session_timeout = ${IDLE_MS};
    -- A statement that we have given up on must not wait on in the database, and commit much later.
    select set_config('lock_timeout', '${LOCK_WAIT_MS}', false)
    where current_setting('lock_timeout') = '0';
    -- A commit must be on disk before it is acknowledged.
    select set_config('synchronous_commit', 'on', false)
    where current_setting('synchronous_commit') = 'off'`);
}

/** A pool that connects on demand, so it recovers when the database does. */
export function poolOf(url: string, settings: pg.PoolConfig = {}): pg.Pool {
  const config = { ...connectionTo(url), idleTimeoutMillis: IDLE_MS, onConnect, ...settings };
  return new pg.Pool(config).on('error', ignore);
}

const kyselyOn = (pool: pg.Pool): Kysely<Tables> =>
  new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });

interface Schema {
  readonly name: string;
  /** The role that is connected. */
  readonly role: string;
  readonly mayCreate: boolean;
}

/**
 * The first schema on the search path that has batchgame tables the role may read, or else the
 * first schema on the path.
 */
async function findSchema(db: Kysely<Tables>): Promise<Schema> {
  const { rows } = await sql<Schema>`
    select name, current_user as role, has_schema_privilege(name, 'create') as "mayCreate"
    from unnest(current_schemas(false)) with ordinality as path (name, place)
    order by
      has_table_privilege(to_regclass(format('%I.kysely_migration', name)), 'select') is not true,
      place
  `.execute(db);
  if (rows.length > 0) return rows[0];
  throw new Error(
    'no schema on the search_path exists and is open to the role. ' +
      'Make one with CREATE SCHEMA … AUTHORIZATION …',
  );
}

function explainDenial(error: unknown, { name, role, mayCreate }: Schema): unknown {
  if (!(error instanceof pg.DatabaseError) || error.code !== INSUFFICIENT_PRIVILEGE) return error;
  const [schema, user] = [name, role].map(pg.escapeIdentifier);
  const remedy =
    mayCreate || error.message.includes('kysely_migration')
      ? `Connect as the role that owns the tables in ${schema}, or give ${user} a schema of its own`
      : `As the database's owner or a superuser, run: GRANT CREATE ON SCHEMA ${schema} TO ${user}`;
  return new Error(`${error.message}. ${remedy}`);
}

/**
 * Makes the table where socket.io's adapter leaves, for a moment, a message too long for NOTIFY.
 * Channels belong to the whole database, so each installation after the first gets one of its own,
 * which is kept as this table's comment.
 */
async function addAttachments(db: Kysely<Tables>): Promise<void> {
  const { rows: tables } = await sql<{ ours: boolean }>`
    select pg_table_is_visible(oid) as ours from pg_class where relname = 'socket_io_attachments'
  `.execute(db);
  if (tables.some(({ ours }) => ours)) return;
  const comment = tables.length > 0 ? `Channel batchgame_${randomBytes(8).toString('hex')}` : null;
  await db.transaction().execute(async (tx) => {
    await sql`create unlogged table socket_io_attachments (
      id bigserial primary key,
      created_at timestamptz not null default now(),
      payload bytea
    )`.execute(tx);
    await sql`comment on table socket_io_attachments is ${sql.lit(comment)}`.execute(tx);
  });
}

/** The channel on which the nodes of this installation notify each other. */
export async function channelOf(pool: pg.Pool): Promise<string> {
  const { rows } = await pool.query<{ comment: string | null }>(
    `select obj_description('socket_io_attachments'::regclass, 'pg_class') as comment`,
  );
  return /^Channel (batchgame_\w+)$/.exec(rows[0].comment ?? '')?.[1] ?? FIRST_CHANNEL;
}

/**
 * Migrates the database. An advisory lock makes nodes that start together do so one at a time, and
 * is released when the connection closes.
 */
async function prepare(url: string): Promise<void> {
  const db = kyselyOn(poolOf(url, { max: 1, stream: undefined, idleTimeoutMillis: 0 }));
  try {
    await checkSearchPath(db, url);
    await sql`set lock_timeout = 0`.execute(db);
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`.execute(db);
    const schema = await findSchema(db);
    await sql`set search_path = ${sql.id(schema.name)}`.execute(db);
    try {
      await migrate(db, schema.name);
      await addAttachments(db);
    } catch (error) {
      throw explainDenial(error, schema);
    }
  } finally {
    await db.destroy();
  }
}

/** Opens a PostgreSQL database that exists, making its tables if need be. */
export async function openPostgres(url: string): Promise<Store> {
  // pg would read part of an unescaped password as a port or a name, and quote it in its error.
  if (hasUnescapedPassword(url)) throw new Error('percent-encode the "/", "?", "#" or "@" in it');
  await checkSessions(connectionTo(url));
  await prepare(url);
  return new Store(kyselyOn(poolOf(url)));
}
