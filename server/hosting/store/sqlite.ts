// Opens and copies SQLite files. libsql is a native module that some systems cannot load, so it is
// loaded here on first use and nowhere else.

import { Kysely } from 'kysely';
import type Database from 'libsql';
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { checkMigrations, migrate } from './migrations.ts';
import { sqliteDialect } from './sqlite-driver.ts';
import { Store } from './store.ts';
import type { Tables } from './tables.ts';

const SETTINGS = [
  'journal_mode = wal',
  // An acknowledged move survives a power cut. On macOS only `fullfsync` empties the drive's cache.
  'synchronous = full',
  'fullfsync = on',
  'foreign_keys = on',
  // Each game in play keeps rewriting one index page, so cache those pages and checkpoint seldom.
  'cache_size = -16000',
  'wal_autocheckpoint = 4000',
];

/** What to do when libsql does not load. */
function libsqlRemedy(error: Error): string {
  const { platform, arch } = process;
  if (platform === 'win32' && arch === 'arm64') {
    return 'has no binary for Windows on ARM. Install the x64 build of Node and then batchgame again';
  }
  if (platform === 'win32' && 'code' in error && error.code === 'ERR_DLOPEN_FAILED') {
    return "needs Microsoft's Visual C++ Redistributable (x64). Install that";
  }
  const [cause] = error.message.split('\n');
  return `did not load on ${platform} ${arch} (${cause}). Install batchgame again on this machine, without --omit=optional`;
}

/** Connects to a file, or to a `file:` URL. */
async function connectSqlite(file: string): Promise<Database.Database> {
  const libsql = await import('libsql').catch((error: Error) => {
    const remedy = `${libsqlRemedy(error)}, or use PostgreSQL with --db postgres://…`;
    throw new Error(`libsql, the SQLite library, ${remedy}`, { cause: error });
  });
  const database = new libsql.default(file);
  database.exec('pragma busy_timeout = 5000');
  return database;
}

/**
 * The migrations that a file has had. It is opened read-only, because closing a writable connection
 * would checkpoint the log into a file that may then be refused.
 */
async function migrationsOf(file: string): Promise<string[]> {
  let database;
  try {
    database = await connectSqlite(`${pathToFileURL(file).href}?mode=ro`);
    return database.prepare('select name from kysely_migration').pluck().all() as string[];
  } catch {
    // A new file has none, and whatever else is wrong is reported when it is opened to write.
    return [];
  } finally {
    database?.close();
  }
}

/** Opens a SQLite file, making it and its folder if need be. */
export async function openSqlite(file: string): Promise<Store> {
  // libsql would take a URL for a remote database.
  if (/^[a-z][a-z0-9+]+:\/\//i.test(file)) throw new Error('it must be a file, not a URL');
  if (statSync(resolve(file), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error('it must be a file, not a folder');
  }
  checkMigrations(await migrationsOf(file));
  mkdirSync(dirname(file), { recursive: true });
  const database = await connectSqlite(file);
  try {
    for (const setting of SETTINGS) database.exec(`pragma ${setting}`);
    const db = new Kysely<Tables>({ dialect: sqliteDialect(database) });
    await migrate(db);
    return new Store(db);
  } catch (error) {
    database.close();
    throw error;
  }
}

/**
 * Makes a consistent copy of a data file, even while a server writes to it. A plain file copy would
 * miss the write-ahead log.
 */
export async function backUp(file: string, to: string): Promise<Result<null>> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    return fail('no-file', `There is no data file ${file}.`);
  if (existsSync(to)) return fail('exists', `${to} exists already. Choose a new name.`);
  let database;
  try {
    database = await connectSqlite(file);
    database.prepare('vacuum into ?').run([to]);
    return ok(null);
  } catch (error) {
    // A partial copy is removed, so that it is not mistaken for a backup.
    if (existsSync(to)) rmSync(to);
    return fail('not-copied', `Cannot copy ${file} to ${to}: ${(error as Error).message}.`);
  } finally {
    database?.close();
  }
}
