// Runs Kysely's queries on one libsql connection.
//
// libsql does not reset a prepared statement that fails with SQLITE_BUSY. While such a statement is
// open, SQLite reports later writes as done and commits none of them. Two rules prevent that:
//
// 1. A transaction takes its lock as it begins, through `exec`, which leaves no statement open. So a
//    prepared statement never meets a lock.
// 2. Every statement runs in a transaction, because an explicit `commit` either commits or throws.

import {
  AbortedTransactionError,
  SelectQueryNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
} from 'kysely';
import type Database from 'libsql';
import { LRUCache } from 'lru-cache';
import { setTimeout as delay } from 'node:timers/promises';

/** How long another program may hold its lock before writes are refused. */
const LOCK_WAIT_MS = 2000;
const LOCK_RETRY_MS = 10;

/** A plain `begin` takes no lock until something is read. */
const BEGIN = { read: 'begin; pragma schema_version', write: 'begin immediate' };
type Access = keyof typeof BEGIN;

const isLockError = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && String(error.code).startsWith('SQLITE_BUSY');

/** The connection, which has one transaction at a time. */
class SqliteFile {
  /** Preparing costs more than most queries, and libsql frees a statement only when it is collected. */
  private readonly statements = new LRUCache<string, Database.Statement>({
    max: 200,
    memoMethod: (text) => this.database.prepare(text),
  });
  /** Settles when all who have asked for the connection so far have given it back. */
  private queue = Promise.resolve();
  /** When the lock that another program currently holds was first and last seen. */
  private lock = { first: -Infinity, last: -Infinity };
  private closed = false;

  constructor(private readonly database: Database.Database) {
    // SQLite would wait for a lock on the event loop. `begin` waits instead, while reads go on.
    database.exec('pragma busy_timeout = 0');
  }

  /**
   * Begins a transaction. Returns a function that rolls back anything uncommitted and releases the
   * connection.
   */
  async begin(access: Access): Promise<() => void> {
    for (;;) {
      const end = await this.reserve();
      try {
        if (this.closed) throw new Error('The data file is closed.');
        this.database.exec(BEGIN[access]);
        if (access === 'write') this.lock.last = -Infinity;
        return end;
      } catch (error) {
        end();
        if (!isLockError(error) || this.lockedMs() >= LOCK_WAIT_MS) throw error;
      }
      await delay(LOCK_RETRY_MS);
    }
  }

  execute<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    // Some errors roll the transaction back, and its later statements must not be saved without it.
    if (!this.database.inTransaction) throw new AbortedTransactionError();
    const statement = this.statements.memo(sql);
    if (statement.reader) return { rows: statement.all(parameters) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }

  commit(): void {
    this.database.exec('commit');
  }

  async close(): Promise<void> {
    const end = await this.reserve();
    this.closed = true;
    try {
      // Statements keep the connection open, so closing alone would leave moves in the log.
      this.database.exec('pragma wal_checkpoint(truncate)');
    } catch {
      // On a full disk the log stays, and the next start reads it.
    }
    this.statements.clear();
    this.database.close();
    end();
  }

  private async reserve(): Promise<() => void> {
    const earlier = this.queue;
    let release: () => void;
    this.queue = new Promise((resolve) => (release = resolve));
    await earlier;
    return () => {
      try {
        if (!this.closed && this.database.inTransaction) this.database.exec('rollback');
      } finally {
        release();
      }
    };
  }

  /** All writers share one wait, so that a queue of them is refused together and not one by one. */
  private lockedMs(): number {
    const now = performance.now();
    const first = now - this.lock.last > LOCK_WAIT_MS ? now : this.lock.first;
    this.lock = { first, last: now };
    return now - first;
  }
}

/** One caller's use of the file. It holds the connection only during a transaction. */
class SqliteClient implements DatabaseConnection {
  private endTransaction: (() => void) | null = null;

  constructor(private readonly file: SqliteFile) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.endTransaction) return this.file.execute(query);
    const end = await this.file.begin(SelectQueryNode.is(query.query) ? 'read' : 'write');
    try {
      const result = this.file.execute<Row>(query);
      this.file.commit();
      return result;
    } finally {
      end();
    }
  }

  streamQuery(): never {
    throw new Error('A stream would keep a statement open.');
  }

  async begin(access: Access): Promise<void> {
    this.endTransaction = await this.file.begin(access);
  }

  async commit(): Promise<void> {
    this.file.commit();
    await this.end();
  }

  async end(): Promise<void> {
    const end = this.endTransaction;
    this.endTransaction = null;
    end?.();
  }
}

export function sqliteDialect(database: Database.Database): Dialect {
  const file = new SqliteFile(database);
  const driver: Driver = {
    init: async () => undefined,
    acquireConnection: async () => new SqliteClient(file),
    beginTransaction: (client: SqliteClient, { accessMode }) =>
      client.begin(accessMode === 'read only' ? 'read' : 'write'),
    commitTransaction: (client: SqliteClient) => client.commit(),
    rollbackTransaction: (client: SqliteClient) => client.end(),
    releaseConnection: (client: SqliteClient) => client.end(),
    destroy: () => file.close(),
  };
  return {
    createDriver: () => driver,
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
