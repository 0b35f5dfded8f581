import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, serverForTest } from '../../support/server.ts';
import { serverForFile } from '../../support/moves.ts';

const server = await serverForFile();
const GAME = { code: 'triangle', model: 'online', t: 2, adversary: 'human', player: 'human' };

async function errorOf(response: Response) {
  return { status: response.status, ...(await response.json()).error };
}

test('the server says that it is ready', async () => {
  expect((await server.get('/healthz')).status).toBe(200);
});

test('a game on any matrix has a token for each person', async () => {
  const code = {
    q: 3,
    rows: [
      [1, 0, 1, 1],
      [0, 1, 1, 2],
    ],
  };
  const { id, tokens } = await server.create({ code, sets: 'simple', player: 'smallest' });
  expect(Object.keys(tokens)).toEqual(['adversary']);
  expect(await server.record(id)).toMatchObject({ code, sets: 'simple', moves: [], winner: null });
});

test.each([
  [{ t: '2' }, 'bad-message', '"t" is not valid: expected number'],
  [{ t: 0 }, 'bad-settings', 't must be'],
  [{ model: 'pir' }, 'bad-message', '"model"'],
  [{ player: undefined }, 'bad-message', '"player"'],
  [{ code: { q: 2, rows: [[0.5]] } }, 'bad-message', '"code'],
  [{ code: 7 }, 'bad-message', 'a catalogue name'],
  [{ code: 'square' }, 'unknown-code', 'square'],
  [{ code: 'simplex-99' }, 'too-large', 'too large'],
  [{ code: { q: 6, rows: [[1]] } }, 'bad-field', '6'],
  [{ code: { q: 2, rows: [[1], [1]] } }, 'low-rank', 'rank 1'],
  [{ code: { q: 2, rows: [] } }, 'bad-matrix', 'empty'],
  [{ budget: -1 }, 'bad-settings', 'budget'],
  [{ code: 'simplex-3', sets: 'simple' }, 'bad-sets', 'systematic'],
  [{ player: 'nobody' }, 'unknown-bot', 'nobody'],
  [{ player: 'constructor' }, 'unknown-bot', 'constructor'],
  [{ player: 'docs/examples/bot.js' }, 'unknown-bot', 'bot.js'],
  [{ player: './docs/examples/bot.py' }, 'unknown-bot', 'bot.py'],
  [{ adversary: 'cmd:python3 docs/examples/bot.py' }, 'unknown-bot', 'cmd:'],
  [{ adversary: 'smallest' }, 'unknown-bot', 'smallest'],
  [{ player: 'random', open: 'player' }, 'bad-settings', 'cannot be open'],
])('a game with %j is refused', async (change, code, cause) => {
  const error = await errorOf(await server.post({ ...GAME, ...change }));
  expect(error).toEqual({ status: 400, code, message: expect.stringContaining(cause) });
});

test.each([
  ['cut off', '{"code":', 400, 'bad-message'],
  ['empty', '', 400, 'bad-message'],
  ['null', 'null', 400, 'bad-message'],
  ['deeply nested', '['.repeat(100_000) + ']'.repeat(100_000), 400, 'bad-message'],
  ['huge', JSON.stringify({ code: 'x'.repeat(2 ** 21) }), 413, 'too-large'],
])('a body that is %s is refused', async (_, body, status, code) => {
  expect(await errorOf(await server.post(body))).toMatchObject({ status, code });
});

test('a body that is not marked as JSON is refused with the header to send', async () => {
  const response = await server.get('/api/games', { method: 'POST', body: JSON.stringify(GAME) });
  expect((await errorOf(response)).message).toContain('application/json');
});

test.each([
  ['/api/games/abcdefghijkm', 404, 'unknown-game'],
  ['/api/games/%00', 404, 'unknown-game'],
  ['/api/games/%E0%A4%A', 400, 'bad-message'],
  ['/api/nothing', 404, 'not-found'],
  ['/assets/nothing.js', 404, 'not-found'],
])('GET %s gives %i', async (path, status, code) => {
  expect(await errorOf(await server.get(path))).toMatchObject({ status, code });
});

test('every page is the client with a base, and its assets are cached for good', async () => {
  const clientFolder = join(scratchFolder(), '.hidden');
  mkdirSync(join(clientFolder, 'assets'), { recursive: true });
  writeFileSync(join(clientFolder, 'index.html'), '<html><head><script src="./assets/a.js">');
  writeFileSync(join(clientFolder, 'assets', 'a.js'), 'start()');
  const { get } = await serverForTest({ clientFolder });
  const page = '<html><head><base href="/" /><script src="./assets/a.js">';
  for (const path of ['/', '/games/x', '/learn', '/lab', '/bots', '/host', '/join', '/typo']) {
    const response = await get(path, { headers: { accept: 'text/html' } });
    expect([response.status, await response.text()]).toEqual([path === '/typo' ? 404 : 200, page]);
  }
  const asset = await get('/assets/a.js');
  expect(await asset.text()).toBe('start()');
  expect(asset.headers.get('cache-control')).toContain('immutable');
});

test('without a built client, a page says how to build it', async () => {
  const { get } = await serverForTest({ clientFolder: scratchFolder() });
  expect((await errorOf(await get('/'))).message).toContain('npm run build');
});
