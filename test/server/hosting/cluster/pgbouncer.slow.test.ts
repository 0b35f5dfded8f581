import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openPostgres } from '../../../../server/hosting/store/postgres.ts';
import {
  describePostgres,
  query,
  scratchDatabase,
  withSearchPath,
} from '../../../support/postgres.ts';
import { eventually, scratchFolder, serverForTest } from '../../../support/server.ts';
import { OK, request } from '../../../support/moves.ts';

const PGBOUNCER = ['pgbouncer', '/usr/sbin/pgbouncer'].find(
  (program) => spawnSync(program, ['--version']).status === 0,
);
const NO_PGBOUNCER = 'It needs PgBouncer: install the package pgbouncer.';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The URL of a database through a PgBouncer that stops when the current test ends. */
async function throughPgBouncer(database: string, ...settings: string[]) {
  const { hostname, port, username, password } = new URL(database);
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const [users, config] = ['users.txt', 'pgbouncer.ini'].map((name) => join(folder, name));
  const ownPort = await freePort();
  writeFileSync(users, decodeURIComponent(`"${username}" "${password}"\n`));
  const lines = [
    '[databases]',
    `* = host=${hostname} port=${port || 5432}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${ownPort}`,
    'unix_socket_dir =',
    'auth_type = trust',
    `auth_file = ${users}`,
    ...settings,
  ];
  writeFileSync(config, `${lines.join('\n')}\n`);
  // PgBouncer refuses to run as root.
  const flags = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const child = spawn(PGBOUNCER!, [...flags, config]);
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  const ended = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  await eventually(() => expect(output).toContain('process up'));
  return Object.assign(new URL(database), { host: `127.0.0.1:${ownPort}` }).href;
}

async function expectUntouched(db: string) {
  const locks = `select from pg_locks join pg_database on oid = database
    where locktype = 'advisory' and datname = current_database()`;
  expect(await query(db, locks)).toEqual([]);
  expect(await query(db, `select from pg_tables where schemaname = 'public'`)).toEqual([]);
}

describePostgres('behind PgBouncer', () => {
  if (!PGBOUNCER && process.env.CI) return test('is installed', () => expect.fail(NO_PGBOUNCER));
  if (!PGBOUNCER) process.stderr.write(`Skipping "behind PgBouncer". ${NO_PGBOUNCER}\n`);

  describe.skipIf(!PGBOUNCER)('a node', () => {
    test('plays and hears another in session mode', async () => {
      const db = await throughPgBouncer(await scratchDatabase(), 'pool_mode = session');
      const [a, b] = await Promise.all([serverForTest({ db }), serverForTest({ db })]);
      const { id, tokens, adversary } = await a.seated();
      const player = await b.enter(id, tokens.player);
      expect(await adversary.move(id, 0, request(1))).toEqual(OK);
      await eventually(() => expect(player.heard.moved).toMatchObject([{ move: request(1) }]));
      // Only a message tells of a spectator.
      await b.enter(id);
      await eventually(() => expect(adversary.heard.table.at(-1)?.spectators).toBe(1));
    });

    test.each([
      ['transaction', 'server_round_robin = 0'],
      ['transaction', 'server_round_robin = 1'],
      ['transaction', 'default_pool_size = 1'],
      ['statement', 'server_round_robin = 0'],
    ])('refuses %s mode with %s, and leaves nothing behind', async (mode, instance) => {
      const direct = await scratchDatabase();
      const db = await throughPgBouncer(direct, `pool_mode = ${mode}`, instance);
      // A pool in use has several server processes to hand out.
      await Promise.all([1, 2, 3].map(() => query(db, 'select pg_sleep(0.1)')));
      await expect(serverForTest({ db })).rejects.toThrow(
        /transaction or statement mode.*pool_mode to session\.$/,
      );
      await expectUntouched(direct);
    });

    test('names a pool that has no room', async () => {
      const db = await throughPgBouncer(await scratchDatabase(), 'default_pool_size = 1');
      await expect(openPostgres(db)).rejects.toThrow('room for 13 connections');
    });

    test.each([
      ['refuses', ''],
      ['ignores', 'ignore_startup_parameters = options'],
    ])('says where to put a search path that the pooler %s', async (verb, instance) => {
      const direct = await scratchDatabase();
      await query(direct, 'create schema second');
      const db = withSearchPath(await throughPgBouncer(direct, instance), 'second');
      await expect(openPostgres(db)).rejects.toThrow(new RegExp(`pooler ${verb}.*ALTER ROLE`));
      await expectUntouched(direct);
    });
  });
});
