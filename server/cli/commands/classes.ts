// Gives a teacher who has lost their browser's key a way back into their class.

import { InvalidArgumentError, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { ok } from '../../../shared/base/result.ts';
import { readJoinCode } from '../../../shared/classroom/join-code.ts';
import { oneLine } from '../../../shared/classroom/names.ts';
import { hashToken, newToken } from '../../hosting/common/tokens.ts';
import type { ClassStore } from '../../hosting/store/class-store.ts';
import { isPostgres, locationOf } from '../../hosting/store/location.ts';
import { databaseOption, defaultDatabase } from '../common/database.ts';
import { CommandError, orExit } from '../common/exit.ts';
import { alignedRows, print, printJson } from '../common/output.ts';

interface Flags {
  readonly db?: string;
  readonly url: string;
  readonly json?: boolean;
}

function parseUrl(text: string): string {
  if (/^https?:/i.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw new InvalidArgumentError('An address is like https://example.org/batchgame.');
}

async function list(store: ClassStore, { json }: Flags): Promise<void> {
  const classes = await store.list();
  if (json) return printJson({ classes });
  if (classes.length === 0) return print(['There are no classes.']);
  const rows = classes.map(({ code, title, students, activeAt }) => [
    code,
    new Date(activeAt).toISOString().slice(0, 10),
    String(students),
    oneLine(title),
  ]);
  const table = alignedRows([['code', 'last used', 'students', 'lesson'], ...rows]);
  print([...table, '', 'For a new private link to one of them, give its code.']);
}

async function printLink(store: ClassStore, typed: string, { url, json }: Flags): Promise<void> {
  const id = await store.withCode(readJoinCode(typed) ?? '');
  if (!id) throw new CommandError(`No class has the code ${typed}. Give no code to list them.`);
  const token = newToken();
  const key = { tokenHash: hashToken(token), student: null, claim: null };
  orExit(await store.change(id, async (tx) => ok(await tx.setKey(key))));
  const link = `${url}/host/${id}#key=${token}`;
  if (json) printJson({ id, token, link });
  else print([link, 'Whoever opens this link is the teacher of the class. Keep it private.']);
}

async function classes(code: string | undefined, flags: Flags): Promise<void> {
  const db = flags.db ?? defaultDatabase();
  if (!isPostgres(db) && !existsSync(db))
    throw new CommandError(`There is no data file ${locationOf(db)}.`);
  // Loaded on demand, so that the other commands start without the database.
  const { openStore } = await import('../../hosting/server.ts');
  const store = await openStore(db).catch((error: Error) => {
    throw new CommandError(error.message);
  });
  try {
    await (code === undefined ? list(store.classes, flags) : printLink(store.classes, code, flags));
  } finally {
    await store.close();
  }
}

export function addClasses(program: Command): void {
  program
    .command('classes')
    .description("list a server's classes, or make a new private link for a class's teacher")
    .argument('[code]', 'the join code of a class')
    .addOption(databaseOption())
    .option('--url <address>', 'where the server is reached', parseUrl, 'http://localhost:3000')
    .option('--json', 'print one JSON value')
    .action(classes);
}
