import Database from 'libsql';
import { existsSync, statSync } from 'node:fs';
import { fail, ok, type Result } from '../../shared/result.ts';

/** A consistent copy of a data file, even while a server writes to it. A plain copy would miss its log. */
export function backUp(file: string, to: string): Result<null> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    return fail('no-file', `There is no data file ${file}.`);
  if (existsSync(to)) return fail('exists', `${to} exists already. Choose a new name.`);
  const database = new Database(file);
  try {
    database.exec('pragma busy_timeout = 5000');
    database.prepare('vacuum into ?').run([to]);
    return ok(null);
  } catch (error) {
    return fail('not-copied', `Cannot copy ${file} to ${to}: ${(error as Error).message}.`);
  } finally {
    database.close();
  }
}
