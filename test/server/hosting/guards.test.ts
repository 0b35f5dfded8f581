import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { Bucket } from '../../../server/hosting/rate-limits/limiter.ts';
import { AccessPolicy } from '../../../server/hosting/transport/access.ts';
import { range } from '../../../shared/base/arrays.ts';
import { OK, refusal, request, serverForFile } from '../../support/moves.ts';
import { eventually, scratchFolder, serverForTest } from '../../support/server.ts';

const server = await serverForFile();
const GAME = { code: 'triangle', model: 'async', t: 2, adversary: 'human', player: 'human' };

const post = (url: string, body: unknown, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

function open(url: string, options = {}) {
  const socket = io(url, { forceNew: true, reconnection: false, ...options });
  onTestFinished(() => void socket.close());
  const refused = new Promise((resolve) =>
    socket.on('connect', () => resolve(null)).on('connect_error', resolve),
  );
  return { socket, refused };
}

test('everything is served under the base path, with assets compressed and cacheable', async () => {
  const clientFolder = scratchFolder();
  mkdirSync(join(clientFolder, 'assets'));
  writeFileSync(join(clientFolder, 'index.html'), '<head></head>');
  writeFileSync(join(clientFolder, 'assets', 'a.js'), '0;'.repeat(2000));
  const { url, get } = await serverForTest({ basePath: '/p/q', clientFolder });
  const { origin } = new URL(url);
  const bare = await get('?x=1', { redirect: 'manual' });
  expect(bare.headers.get('location')).toBe('/p/q/?x=1');
  const page = await get('/lab');
  expect(await page.text()).toContain('<base href="/p/q/" />');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  expect([...page.headers].join()).not.toMatch(/upgrade-insecure|strict-transport|opener-policy/);
  const { headers } = await get('/assets/a.js');
  expect(headers.get('content-encoding')).toMatch(/gzip|br/);
  expect(headers.get('cache-control')).toContain('immutable');
  const paths = [
    '/healthz',
    '/p/q/healthz',
    '/p/q/metrics',
    '/p/q/api/games',
    '/metrics',
    '/api/games',
  ];
  const statuses = await Promise.all(
    paths.map(async (path) => (await fetch(origin + path)).status),
  );
  expect(statuses).toEqual([200, 200, 200, 200, 404, 404]);
  expect(await open(origin, { path: '/p/q/socket.io' }).refused).toBeNull();
});

test.each(['websocket', 'polling'])(
  '%s lets in bots, own pages and listed origins only',
  async (way) => {
    const { url } = await serverForTest({ origins: ['https://friend.test'] });
    const enters = async (extraHeaders = {}) =>
      !(await open(url, { transports: [way], extraHeaders }).refused);
    expect(await enters()).toBe(true);
    expect(await enters({ origin: url })).toBe(true);
    expect(await enters({ origin: 'https://friend.test' })).toBe(true);
    expect(await enters({ origin: 'null' })).toBe(false);
    expect(await enters({ origin: 'https://other.test', 'x-forwarded-host': 'other.test' })).toBe(
      false,
    );
  },
);

test.each([
  [0, '192.0.2.1', '127.0.0.1'],
  [1, '192.0.2.1, 192.0.2.2', '192.0.2.2'],
  [2, '192.0.2.1, 192.0.2.2, 192.0.2.3', '192.0.2.2'],
  [1, undefined, '127.0.0.1'],
  [1, '2001:db8::5', '2001:db8:0:0'],
])('behind %i proxies, %s counts as %s', (trustProxy, forwarded, address) => {
  const incoming = {
    headers: { 'x-forwarded-for': forwarded },
    socket: { remoteAddress: '::ffff:127.0.0.1' },
  };
  expect(new AccessPolicy({ trustProxy }).addressOf(incoming as never)).toBe(address);
});

test('a bucket refills at its rate, up to its burst', () => {
  const bucket = new Bucket({ burst: 3, perSecond: 2 });
  const start = Math.ceil(performance.now());
  const passed = (ms: number) => range(9).filter(() => bucket.take(1, start + ms)).length;
  expect([0, 1000, 60_000].map(passed)).toEqual([3, 2, 3]);
});

test('new games are limited by address', async () => {
  const { url } = await serverForTest({ rateScale: 0.0002, trustProxy: 1 });
  const create = (from: string) => post(`${url}/api/games`, GAME, { 'x-forwarded-for': from });
  const responses = await Promise.all(range(3).map(() => create('192.0.2.1')));
  expect(responses.map(({ status }) => status).sort()).toEqual([201, 201, 429]);
  const { error } = await responses.find(({ ok }) => !ok)!.json();
  expect(error).toMatchObject({
    code: 'rate-limited',
    message: expect.stringContaining('new games'),
  });
  expect((await create('192.0.2.2')).status).toBe(201);
});

test('a seat that floods is refused, and its opponent plays on', async () => {
  const { id, adversary, player } = await (await serverForTest({ rateScale: 0.002 })).seated();
  const answers = await Promise.all(range(60).map(() => player.send('hint', { game: id })));
  expect(answers.at(-1)).toMatchObject(refusal('rate-limited'));
  expect(await adversary.move(id, 0, request(1))).toEqual(OK);
});

test('sockets from one address, and games on one socket, have ceilings', async () => {
  const small = await serverForTest({ rateScale: 0.0004 });
  const games = [await small.create(), await small.create()];
  const { send } = await small.enter(games[0].id);
  expect(await send('join', { game: games[1].id })).toMatchObject(refusal('too-many'));
  for (let count = 1; count < 4; count++) expect(await open(small.url).refused).toBeNull();
  expect(await open(small.url).refused).toMatchObject({ data: { code: 'too-many' } });
});

test('deep messages and huge codes are refused by name', async () => {
  const extra = JSON.parse('['.repeat(20) + ']'.repeat(20));
  const deep = { error: { code: 'bad-message', message: expect.stringContaining('16 levels') } };
  expect(await (await server.post({ ...GAME, extra })).json()).toMatchObject(deep);
  expect(await server.connect().send('join', { game: 'x', extra })).toMatchObject(deep);
  for (const code of ['subcube-10', 'simplex-16', 'evasive-4-4', 'simplex-9999']) {
    expect(await (await server.post({ ...GAME, code })).json()).toMatchObject({
      error: { code: 'too-large' },
    });
  }
});

test('an address that has built too many large codes can still use small ones', async () => {
  const small = await serverForTest({ rateScale: 0.001, solverSeconds: 0 });
  await small.create({ code: 'replication-3x500' });
  expect((await small.post({ ...GAME, code: 'replication-3x501' })).status).toBe(429);
  await small.create({ code: 'replication-3x5' });
});

test('no token reaches a log, a metric, a record or a broadcast', async () => {
  const flags = '--host 127.0.0.1 --port 0 --db :memory: --log-level debug'.split(' ');
  const child = spawn(process.execPath, ['dist/server/cli.js', 'serve', ...flags]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const url = await eventually(() => /http:\S+(?=\n)/.exec(output.stdout)![0]);
  const { id, tokens } = await (await post(`${url}/api/games`, GAME)).json();
  const teacher = await (await post(`${url}/api/classes`, {})).json();
  const student = await (await post(`${url}/api/classes/join`, { code: teacher.code })).json();

  const seen: unknown[] = [];
  const [watcher, seat] = [open(url).socket, open(url).socket];
  for (const socket of [watcher, seat]) socket.onAny((...event) => seen.push(event));
  seen.push(await watcher.emitWithAck('join', { game: id }));
  seen.push(await watcher.emitWithAck('class-join', { class: teacher.id, token: teacher.token }));
  await seat.emitWithAck('class-join', { class: teacher.id, token: student.token });
  await seat.emitWithAck('join', { game: id, token: tokens.adversary });
  await seat.emitWithAck('move', { game: id, seq: 0, move: request(1) });
  await seat.emitWithAck(tokens.player, {});
  await fetch(`${url}/api/games/${tokens.player}?token=${tokens.player}`);
  await fetch(`${url}/api/classes/${teacher.id}/results.csv`, {
    headers: { authorization: `Bearer ${teacher.token}` },
  });
  seen.push(await (await fetch(`${url}/api/games/${id}`)).json());
  const metrics = await (await fetch(`${url}/metrics`)).text();
  await eventually(() => expect(JSON.stringify(seen)).toContain('"moved"'));
  child.kill('SIGTERM');
  await once(child, 'close');

  expect(metrics).toContain('batchgame_events_total{event="move"} 1');
  expect(metrics).toContain('batchgame_sockets 2');
  const lines = output.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ route: '/api/games/:id', status: 404 }));
  const all = JSON.stringify([seen, metrics, output]);
  for (const token of [tokens.adversary, tokens.player, teacher.token, student.token]) {
    expect(all).not.toContain(token);
  }
});
