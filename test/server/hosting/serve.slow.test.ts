import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { describePostgres, scratchDatabase } from '../../support/postgres.ts';
import { npmStart, serveProcess } from '../../support/served.ts';
import { scratchFolder, serverForTest, visitorsOf } from '../../support/server.ts';
import { OK, request } from '../../support/moves.ts';

test('the command prints its URL, and an acknowledged move outlives a kill', async () => {
  const db = join(scratchFolder(), 'games.db');
  const before = await serverForTest({ db });
  const { id, tokens } = await before.create();
  await before.close();

  const { child, ended, url } = serveProcess(db);
  const socket = io(await url(), { reconnection: false });
  await socket.emitWithAck('join', { game: id, token: tokens.adversary });
  expect(await socket.emitWithAck('move', { game: id, seq: 0, move: request(1) })).toEqual(OK);
  child.kill('SIGKILL');
  await ended;
  expect((await (await serverForTest({ db })).record(id)).moves).toEqual([request(1)]);
});

test('a busy port ends the command with one plain line', async () => {
  const { port } = await serverForTest();
  const { output, ended } = serveProcess(join(scratchFolder(), 'games.db'), port);
  expect(await ended).toEqual([2, null]);
  expect(output.stderr).toMatch(new RegExp(`^error: Port ${port} is in use\\..*\n$`));
});

test('a WebSocket that has gone silent does not hold up a stop', async () => {
  const server = await serverForTest();
  const silent = connect(server.port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void silent.destroy());
  const headers = [
    'GET /socket.io/?EIO=4&transport=websocket HTTP/1.1',
    'Host: localhost',
    'Connection: Upgrade',
    'Upgrade: websocket',
    'Sec-WebSocket-Version: 13',
    `Sec-WebSocket-Key: ${randomBytes(16).toString('base64')}`,
  ];
  silent.write(`${headers.join('\r\n')}\r\n\r\n`);
  expect(String(await once(silent, 'data'))).toContain('101 Switching Protocols');
  // Left to itself, the socket would be given 30 s to answer.
  expect(await Promise.race([server.close(), delay(20_000, 'held up')])).toBeUndefined();
});

test.each([
  ['SIGTERM', 'npm'],
  ['SIGINT', 'npm'],
  ['SIGINT', 'its whole group, as by Ctrl+C,'],
])('%s sent to %s drains the server of npm start', async (signal, receiver) => {
  const db = join(scratchFolder(), 'games.db');
  const { pid, ended, url } = await npmStart(db);
  await visitorsOf(url).create();
  const logBytes = () => statSync(`${db}-wal`, { throwIfNoEntry: false })?.size ?? 0;
  expect(logBytes()).toBeGreaterThan(0);
  process.kill(receiver === 'npm' ? pid : -pid, signal);
  const [status] = await ended;
  expect(logBytes()).toBe(0);
  // After Ctrl+C, npm's copy of the signal can arrive while the drained process is already exiting.
  if (receiver === 'npm') expect(status).toBe(0);
});

/** Flags that make Node pass for another system, on which no native module loads. */
function withoutNativeModules(platform: string, arch: string) {
  const script = `
    Object.defineProperties(process, { platform: { value: '${platform}' }, arch: { value: '${arch}' } });
    import Module from 'node:module';
    const load = Module._load;
    Module._load = (name, ...rest) => {
      if (!name.startsWith('@libsql/')) return load(name, ...rest);
      throw Object.assign(new Error('no such library'), { code: 'ERR_DLOPEN_FAILED' });
    };`;
  return ['--import', `data:text/javascript,${encodeURIComponent(script)}`];
}

test.each([
  ['win32', 'arm64', 'x64 build of Node'],
  ['win32', 'x64', 'Visual C++ Redistributable'],
  ['linux', 'x64', 'did not load on linux x64 (no such library)'],
])('on %s %s, a libsql that does not load is explained', async (platform, arch, remedy) => {
  const db = join(scratchFolder(), 'games.db');
  const { output, ended } = serveProcess(db, 0, withoutNativeModules(platform, arch));
  expect(await ended).toEqual([2, null]);
  expect(output.stderr).toContain(remedy);
  expect(output.stderr).toMatch(/^error: .*libsql.*--db postgres:.*\n$/);
});

describePostgres('a server on PostgreSQL', () => {
  test('does without libsql', async () => {
    const { url } = serveProcess(await scratchDatabase(), 0, withoutNativeModules('linux', 'x64'));
    expect((await fetch(`${await url()}/healthz`)).status).toBe(200);
  });
});
