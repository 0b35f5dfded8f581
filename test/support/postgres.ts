import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';

const SERVER = process.env.BATCHGAME_TEST_POSTGRES;
const NO_POSTGRES =
  'It needs PostgreSQL: set BATCHGAME_TEST_POSTGRES to the URL of a role that may create databases.';

/** Like `describe`. With no PostgreSQL it says so and skips, or fails where CI is set. */
export function describePostgres(name: string, tests: () => void) {
  if (!SERVER && process.env.CI) return test(name, () => expect.fail(NO_POSTGRES));
  if (!SERVER) process.stderr.write(`Skipping "${name}". ${NO_POSTGRES}\n`);
  describe.skipIf(!SERVER)(name, tests);
}

export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of an empty database that is dropped when the current test ends. */
export async function scratchDatabase(): Promise<string> {
  const name = `batchgame_test_${randomBytes(8).toString('hex')}`;
  await query(SERVER!, `create database ${name}`);
  onTestFinished(async () => void (await query(SERVER!, `drop database ${name} with (force)`)));
  return Object.assign(new URL(SERVER!), { pathname: name }).href;
}

/** A way to a database that can be cut and mended. */
export async function cableTo(database: string) {
  const { hostname, port } = new URL(database);
  const sockets = new Set<Socket>();
  let whole = true;
  const proxy = createServer((near) => {
    if (!whole) return near.destroy();
    const far = connect(Number(port || 5432), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => {}).on('close', () => to.destroy());
      from.pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  function cut() {
    whole = false;
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  }
  onTestFinished(() => {
    cut();
    proxy.close();
  });
  const host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return { url: Object.assign(new URL(database), { host }).href, cut, mend: () => (whole = true) };
}

/** A role with no privileges. Call it before `scratchDatabase`, so that it is dropped after that. */
export async function scratchRole() {
  const name = `batchgame_test_${randomBytes(8).toString('hex')}`;
  const password = randomBytes(8).toString('hex');
  await query(SERVER!, `create role ${name} login password '${password}'`);
  onTestFinished(async () => void (await query(SERVER!, `drop role ${name}`)));
  const urlOf = (database: string) =>
    Object.assign(new URL(database), { username: name, password }).href;
  return { name, urlOf };
}

/** The URL of a database with a search path in its `options`. */
export function withSearchPath(database: string, path: string): string {
  const url = new URL(database);
  url.searchParams.set('options', `-c search_path=${path}`);
  return url.href;
}
