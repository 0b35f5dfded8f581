import Database from 'libsql';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { log } from '../../../server/hosting/common/log.ts';
import { openSqlite } from '../../../server/hosting/store/sqlite.ts';
import { Store } from '../../../server/hosting/store/store.ts';
import { limitFileSize, NO_PRLIMIT } from '../../support/disk.ts';
import { ENDLESS, endlessMove, endlessSide } from '../../support/endless.ts';
import { serveProcess } from '../../support/served.ts';
import { eventually, scratchFolder, serverForTest } from '../../support/server.ts';
import { OK, refusal, request, serve } from '../../support/moves.ts';

const dataFile = () => join(scratchFolder(), 'games.db');

async function gamesIn(db: string, count: number) {
  const maker = await serverForTest({ db });
  const games = await Promise.all(Array.from({ length: count }, () => maker.create(ENDLESS)));
  await maker.close();
  return games;
}

/** A served process, and one socket that holds both seats of some new games. */
async function servedGames(count: number) {
  const db = dataFile();
  const games = await gamesIn(db, count);
  const served = serveProcess(db);
  const socket = await served.connect();
  for (const { id, tokens } of games) {
    for (const token of Object.values(tokens))
      await socket.emitWithAck('join', { game: id, token });
  }
  const move = (game: string, seq: number) =>
    socket.emitWithAck('move', { game, seq, move: endlessMove(seq) });
  return { ...served, db, socket, move, ids: games.map(({ id }) => id) };
}

test('in one group, a lost race, a deleted game and a bad row fail alone', async () => {
  const db = dataFile();
  const [a, b, c] = (await gamesIn(db, 3)).map(({ id }) => id);
  const store = await openSqlite(db);
  onTestFinished(() => store.close());
  const append = (game: string, seq: number, symbol = 1) =>
    store.append(game, seq, request(symbol), endlessSide(1)).catch(({ message }) => message);
  const first = [append(a, 0), append('deleted', 0), append(a, 0, 2), append(b, 0)];
  expect(await Promise.all(first)).toEqual([true, false, false, true]);
  expect(await store.movesFrom(a, 0)).toEqual([request(1)]);

  const other = new Database(db);
  other.exec(`create trigger bad before insert on moves when new.game = '${b}'
    begin select raise(abort, 'bad row'); end`);
  other.close();
  const second = [append(a, 0), append(b, 1), append(c, 0)];
  expect(await Promise.all(second)).toEqual([false, 'bad row', true]);
});

test('moves that arrive together share a commit', async () => {
  const db = dataFile();
  const [{ id }] = await gamesIn(db, 1);
  const store = await openSqlite(db);
  onTestFinished(() => store.close());
  await Promise.all(Array.from({ length: 200 }, (_, seq) => store.append(id, seq, serve(1), null)));
  expect(await store.movesFrom(id, 0)).toHaveLength(200);
  // Each commit adds at least one page to the log.
  expect(statSync(`${db}-wal`).size / 4096).toBeLessThan(20);
});

test.skipIf(NO_PRLIMIT)('a disk that fills refuses moves, and play resumes', async () => {
  const { child, db, socket, move, ids, kill } = await servedGames(1);
  const heard: number[] = [];
  socket.on('moved', ({ seq }) => heard.push(seq));
  limitFileSize(child.pid!, statSync(`${db}-wal`).size + 60_000);
  let [seq, ack] = [0, await move(ids[0], 0)];
  while (ack.ok && seq < 100) ack = await move(ids[0], ++seq);
  expect(ack).toMatchObject(refusal('store-down'));
  expect(ack.error.message).toContain('disk is full');
  expect(await move(ids[0], seq)).toMatchObject(refusal('store-down'));
  expect(heard).toEqual([...Array(seq).keys()]);

  limitFileSize(child.pid!, 'unlimited');
  expect(await move(ids[0], seq)).toEqual(OK);
  await kill();
  expect((await (await serverForTest({ db })).record(ids[0])).moves).toHaveLength(seq + 1);
});

/** The next move is committed, but the answer is lost, and so are some reads after it. */
function loseAnswer(failedReads: number) {
  const lost = Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' });
  const { append } = Store.prototype;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(log, 'error').mockImplementation(() => {});
  vi.spyOn(Store.prototype, 'append').mockImplementationOnce(async function (this: Store, ...args) {
    await append.apply(this, args);
    const read = vi.spyOn(Store.prototype, 'movesFrom');
    for (let count = 0; count < failedReads; count++) read.mockRejectedValueOnce(lost);
    throw lost;
  });
}

test.each([
  [0, OK],
  [2, refusal('store-down')],
])('a move saved unknowingly is announced once, after %i failed reads', async (reads, answer) => {
  const server = await serverForTest({ idleSeconds: 0.02 });
  const { id, adversary, player } = await server.seated();
  loseAnswer(reads);
  expect(await adversary.move(id, 0, request(1))).toMatchObject(answer);
  await eventually(() => expect(player.heard.moved).toHaveLength(1));
  expect(await adversary.move(id, 0, request(1))).toEqual(OK);
  expect(await player.move(id, 1, serve(1))).toEqual(OK);
  expect(player.heard.moved.map(({ move }) => move)).toEqual([request(1), serve(1)]);
});

test('SIGTERM answers every move that it saves, and exits with 0', async () => {
  const { child, ended, output, db, move, ids } = await servedGames(20);
  const play = async (game: string) => {
    for (let seq = 0; ; seq++) {
      if (game === ids[0] && seq === 10) child.kill('SIGTERM');
      const ack = await move(game, seq).catch(() => null);
      if (!ack?.ok) return seq;
    }
  };
  const acknowledged = await Promise.all(ids.map(play));
  expect(await ended).toEqual([0, null]);
  expect(output.stderr).toBe('');
  // The data file alone holds everything.
  const copy = dataFile();
  copyFileSync(db, copy);
  const server = await serverForTest({ db: copy });
  const saved = await Promise.all(ids.map(async (id) => (await server.record(id)).moves.length));
  expect(saved).toEqual(acknowledged);
});

test.each(['wal', 'delete'])('a newer database in %s mode keeps its bytes', async (mode) => {
  const [source, db] = [dataFile(), dataFile()];
  const newer = new Database(source);
  newer.exec(`pragma journal_mode = ${mode};
    create table kysely_migration (name text primary key, timestamp text);
    insert into kysely_migration values ('999-later', '2999-01-01T00:00:00Z')`);
  // Copied while open, as a crash would leave it.
  const endings = mode === 'wal' ? ['', '-wal'] : [''];
  for (const ending of endings) copyFileSync(source + ending, db + ending);
  newer.close();
  const bytes = () => endings.map((ending) => readFileSync(db + ending, 'base64'));
  const before = bytes();
  const { ended, output } = serveProcess(db);
  expect(await ended).toEqual([2, null]);
  expect(output.stderr).toContain('a newer version of batchgame');
  expect(bytes()).toEqual(before);
});
