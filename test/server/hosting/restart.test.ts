import Database from 'libsql';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { log as serverLog } from '../../../server/hosting/common/log.ts';
import { sideOf } from '../../../shared/game/move.ts';
import { eventually, scratchFolder, serverForTest } from '../../support/server.ts';
import { OK, refusal, request, resign, serve, TRIANGLE_LOSS } from '../../support/moves.ts';

const dataFile = () => join(scratchFolder(), 'new folder', 'games.db');

function open(file: string) {
  const database = new Database(file);
  onTestFinished(() => void database.close());
  return database;
}

test('a game goes on after a restart at every move, with its seats and hints', async () => {
  const db = dataFile();
  let server = await serverForTest({ db });
  const { id, tokens } = await server.create({ hints: true });
  for (const [seq, move] of TRIANGLE_LOSS.entries()) {
    await server.close();
    server = await serverForTest({ db });
    const client = await server.enter(id, tokens[sideOf(move)]);
    expect(client.joined.record.moves).toEqual(TRIANGLE_LOSS.slice(0, seq));
    expect(client.joined.table).toMatchObject({ hints: true, verdict: { distance: 4 } });
    expect(await client.move(id, seq, move)).toEqual(OK);
  }
  expect((await server.record(id)).winner).toBe('adversary');
});

test('bots go on after a restart, though nobody asks for their game', async () => {
  const db = dataFile();
  const before = await serverForTest({ db, botPaceMs: 3_600_000 });
  await before.create({ model: 'online', adversary: 'perfect', player: 'perfect' });
  await before.close();
  await serverForTest({ db });
  const count = open(db).prepare('select count(*) as moves from moves');
  await eventually(() => expect(count.all()).toEqual([{ moves: 4 }]));
});

test('of two servers on one file, one wins a race and the other catches up', async () => {
  const db = dataFile();
  const [a, b] = [await serverForTest({ db }), await serverForTest({ db })];
  const { id, tokens } = await a.create();
  const tabs = [await a.enter(id, tokens.adversary), await b.enter(id, tokens.adversary)];
  const player = await b.enter(id, tokens.player);
  const acks = await Promise.all(tabs.map((tab, index) => tab.move(id, 0, request(index + 1))));
  expect(acks.map((ack) => ack.error?.code ?? 'ok').sort()).toEqual(['ok', 'stale']);
  const symbol = acks.findIndex(({ ok }) => ok) + 1;
  expect(await player.move(id, 1, serve(symbol))).toEqual(OK);
  expect(await tabs[0].move(id, 2, resign('adversary'))).toEqual(OK);
  expect(await tabs[1].move(id, 2, resign('adversary'))).toEqual(OK);
  const moves = [request(symbol), serve(symbol), resign('adversary')];
  for (const server of [a, b]) expect((await server.record(id)).moves).toEqual(moves);
});

test('a move that cannot be saved is refused, heard by nobody, and can be sent again', async () => {
  const log = vi.spyOn(serverLog, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const server = await serverForTest();
  const { id, adversary } = await server.seated();
  const database = open(server.db);
  database.exec(
    `create trigger broken before insert on moves begin select raise(fail, 'full'); end`,
  );
  expect(await adversary.move(id, 0, request(1))).toMatchObject(refusal('server-error'));
  expect(adversary.heard.moved).toEqual([]);
  expect(log).toHaveBeenCalledOnce();
  database.exec('drop trigger broken');
  expect(await adversary.move(id, 0, request(2))).toEqual(OK);
  expect((await server.record(id)).moves).toEqual([request(2)]);
});

test('a bot whose move cannot be saved tries again', async () => {
  const log = vi.spyOn(serverLog, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const server = await serverForTest();
  const database = open(server.db);
  database.exec(
    `create trigger broken before insert on moves begin select raise(fail, 'full'); end`,
  );
  const { id } = await server.create({ adversary: 'random' });
  await eventually(() => expect(log).toHaveBeenCalled());
  database.exec('drop trigger broken');
  await eventually(async () => expect((await server.record(id)).moves).toHaveLength(1));
});

test('a busy port is named', async () => {
  const { port } = await serverForTest();
  await expect(serverForTest({ port })).rejects.toThrow(`Port ${port} is in use`);
});

test('a file that is no database is refused, and left as it was', async () => {
  const db = join(scratchFolder(), 'notes.txt');
  writeFileSync(db, 'These are my notes.');
  await expect(serverForTest({ db })).rejects.toThrow(/notes\.txt: file is not a database/);
  expect(readFileSync(db, 'utf8')).toBe('These are my notes.');
});

test('a folder or a URL is no data file', async () => {
  await expect(serverForTest({ db: scratchFolder() })).rejects.toThrow('not a folder');
  await expect(serverForTest({ db: '' })).rejects.toThrow('not a folder');
  await expect(serverForTest({ db: `file://${dataFile()}` })).rejects.toThrow('not a URL');
});

test('a database from a later version is refused', async () => {
  const db = dataFile();
  await (await serverForTest({ db })).close();
  open(db).exec(`insert into kysely_migration values ('999-later', '2999-01-01T00:00:00Z')`);
  await expect(serverForTest({ db })).rejects.toThrow('a newer version of batchgame');
});
