import { Kysely, SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import Database from 'libsql';
import { LRUCache } from 'lru-cache';
import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkMigrations, migrate, type Tables } from './schema.ts';
import { Store } from './store.ts';

/** Read-only, because a writer that only opens and closes a file folds its log into it. */
function migrationsOf(file: string): string[] {
  let database;
  try {
    database = new Database(`${pathToFileURL(file).href}?mode=ro`);
    return database.prepare('select name from kysely_migration').pluck().all() as string[];
  } catch {
    // A new file has none, and whatever else is wrong is reported when it is opened to write.
    return [];
  } finally {
    database?.close();
  }
}

/** Preparing costs more than most queries, and libsql frees a statement only when it is collected. */
function reusingStatements(database: Database.Database): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({
    max: 200,
    memoMethod: (text) => database.prepare(text),
  });
  return {
    prepare: (text) => statements.memo(text),
    get inTransaction() {
      return database.inTransaction;
    },
    close() {
      try {
        // Statements keep the connection open, so closing alone would leave moves in the log.
        database.exec('pragma busy_timeout = 0; pragma wal_checkpoint(truncate)');
      } catch {
        // On a full disk the log stays, and the next start reads it.
      }
      statements.clear();
      database.close();
    },
  };
}

/** Opens a SQLite file, making it and its folder if need be. */
export async function openSqlite(file: string): Promise<Store> {
  // libsql would take a URL for a remote database.
  if (/^[a-z][a-z0-9+]+:\/\//i.test(file)) throw new Error('it must be a file, not a URL');
  if (statSync(resolve(file), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error('it must be a file, not a folder');
  }
  checkMigrations(migrationsOf(file));
  mkdirSync(dirname(file), { recursive: true });
  const database = new Database(file);
  try {
    // Full sync: a move that was acknowledged survives a power cut.
    database.exec(`
      pragma busy_timeout = 5000;
      pragma journal_mode = wal;
      pragma synchronous = full;
      pragma foreign_keys = on;
    `);
    // Each game in play keeps rewriting one page of the index, so hold those and copy them seldom.
    database.exec('pragma cache_size = -16000; pragma wal_autocheckpoint = 4000');
    const dialect = new SqliteDialect({ database: reusingStatements(database) });
    const db = new Kysely<Tables>({ dialect });
    await migrate(db);
    return new Store(db);
  } catch (error) {
    database.close();
    throw error;
  }
}
