import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { expect, onTestFinished, vi } from 'vitest';
import { startServer, type ServerOptions } from '../../server/hosting/server.ts';
import type { Move } from '../../shared/game/move.ts';
import type { CreatedGame, Moved, NewGame, Table } from '../../shared/protocol/events.ts';

const TWO_PEOPLE: NewGame = {
  code: 'triangle',
  model: 'async',
  t: 2,
  adversary: 'human',
  player: 'human',
};

/** Waits for a condition, for as long as a busy machine may need. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 60_000, interval: 5 });
}

/** A folder that is removed when the current test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'batchgame-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A real socket that remembers all that it is told. */
function clientOf(url: string) {
  const socket = io(url, { transports: ['websocket'], forceNew: true, reconnection: false });
  const heard = { moved: [] as Moved[], table: [] as Table[], refused: [] as unknown[] };
  for (const [event, list] of Object.entries(heard)) socket.on(event, (each) => list.push(each));
  const send = (event: string, payload: unknown) => socket.emitWithAck(event, payload);
  return {
    socket,
    heard,
    send,
    move: (game: string, seq: number, move: Move) => send('move', { game, seq, move }),
  };
}

export type Client = ReturnType<typeof clientOf>;

/** A real server on loopback, with a SQLite file of its own unless given one. The caller closes it. */
export async function startTestServer(options: ServerOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'batchgame-'));
  const db = options.db ?? join(folder, 'games.db');
  const settings = { host: '127.0.0.1', botPaceMs: 0, solverSeconds: 30, ...options, db };
  const server = await startServer(settings);
  const visit = visitorsOf(server.url);

  async function close() {
    await server.close();
    visit.hangUp();
    rmSync(folder, { recursive: true, force: true });
  }

  return { ...server, ...visit, db, close };
}

/** Ways to use the server at a URL, which may be another process. */
export function visitorsOf(url: string) {
  const clients: Client[] = [];

  const get = (path: string, init?: RequestInit) => fetch(url + path, init);
  const post = (body: unknown) =>
    get('/api/games', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });

  function connect(): Client {
    const client = clientOf(url);
    clients.push(client);
    return client;
  }

  /** By default `triangle`, async, t=2, between two people. */
  async function create(game: Partial<NewGame> = {}): Promise<CreatedGame> {
    const response = await post({ ...TWO_PEOPLE, ...game });
    const body = await response.json();
    expect(response.status, JSON.stringify(body)).toBe(201);
    return body;
  }

  /** A new socket in a game, with the acknowledgement of its join. */
  async function enter(game: string, token?: string) {
    const client = connect();
    const joined = await client.send('join', { game, token });
    expect(joined).toMatchObject({ ok: true });
    return { ...client, joined };
  }

  /** A new game between two people, both seated. */
  async function seated(game: Partial<NewGame> = {}) {
    const { id, tokens } = await create(game);
    const adversary = await enter(id, tokens.adversary);
    return { id, tokens, adversary, player: await enter(id, tokens.player) };
  }

  function hangUp() {
    for (const { socket } of clients) socket.close();
  }

  const record = async (id: string) => (await get(`/api/games/${id}`)).json();
  return { get, post, connect, create, enter, seated, record, hangUp };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** A server that closes when the current test ends. */
export async function serverForTest(options: ServerOptions = {}): Promise<TestServer> {
  const server = await startTestServer(options);
  onTestFinished(server.close);
  return server;
}
