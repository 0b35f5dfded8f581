import { Kysely, SqliteDialect } from 'kysely';
import Database from 'libsql';
import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { migrate, type Tables } from './schema.ts';
import { Store } from './store.ts';

/** Opens a SQLite file, making it and its folder if need be. */
export async function openSqlite(file: string): Promise<Store> {
  // libsql would take a URL for a remote database.
  if (/^[a-z][a-z0-9+]+:\/\//i.test(file)) throw new Error('it must be a file, not a URL');
  if (statSync(resolve(file), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error('it must be a file, not a folder');
  }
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
    const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database }) });
    await migrate(db);
    return new Store(db);
  } catch (error) {
    database.close();
    throw error;
  }
}
