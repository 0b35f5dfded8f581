import Database from 'libsql';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { range } from '../../../shared/base/arrays.ts';
import { openClass, teach } from '../../support/classroom.ts';
import { limitFileSize, NO_PRLIMIT } from '../../support/disk.ts';
import { ENDLESS, endlessMove, endlessSide } from '../../support/endless.ts';
import { cableTo, describePostgres, scratchDatabase } from '../../support/postgres.ts';
import { serveProcess } from '../../support/served.ts';
import { eventually, scratchFolder, visitorsOf } from '../../support/server.ts';
import { OK, refusal, request } from '../../support/moves.ts';

const dataFile = () => join(scratchFolder(), 'games.db');

async function served(db: string) {
  const process = serveProcess(db);
  const server = { ...process, ...visitorsOf(await process.url()) };
  onTestFinished(server.hangUp);
  return server;
}

function lock(db: string) {
  const other = new Database(db);
  other.exec('pragma busy_timeout = 60000; begin immediate');
  return () => (other.exec('rollback'), other.close());
}

/** Writes are refused during a fault and `/healthz` says why. What is acknowledged afterwards outlives a kill. */
async function expectRecovery(db: string, cause: string, fault: (pid: number) => unknown) {
  const server = await served(db);
  const game = await server.seated(ENDLESS);
  const { created, enrol } = await openClass(server, 0, {});
  const move = (seq: number) => game[endlessSide(seq)].move(game.id, seq, endlessMove(seq));

  const mend = await fault(server.child.pid!);
  const [health, ...refused] = await Promise.all([
    server.get('/healthz'),
    game.player.send('hints', { game: game.id, on: true }),
    enrol({ name: 'Refused' }),
    server.post(ENDLESS).then((response) => response.json()),
  ]);
  expect(health.status).toBe(503);
  const error = { code: 'store-down', message: expect.stringMatching(cause) };
  for (const answer of [await health.json(), ...refused]) expect(answer).toMatchObject({ error });

  await mend();
  for (const seq of range(9)) expect(await move(seq)).toEqual(OK);
  expect(await enrol({ name: 'Ada' })).toMatchObject({ status: 201 });
  expect((await server.get('/healthz')).status).toBe(200);
  await server.kill();

  const restarted = await served(db);
  expect((await restarted.record(game.id)).moves).toEqual(range(9).map((seq) => endlessMove(seq)));
  expect((await teach(restarted, created)).view().students).toMatchObject([{ name: 'Ada' }]);
}

describe('a server on SQLite', () => {
  test('loses nothing after another program has locked its file', async () => {
    const db = dataFile();
    await expectRecovery(db, 'locked', () => lock(db));
  });

  test.skipIf(NO_PRLIMIT)('loses nothing after its disk was full', async () => {
    await expectRecovery(dataFile(), 'disk is full', (pid) => {
      limitFileSize(pid, 1);
      return () => limitFileSize(pid, 'unlimited');
    });
  });

  test('answers others while a move waits for a lock', async () => {
    const db = dataFile();
    const server = await served(db);
    const [game, other] = [await server.seated(), await server.create()];
    const unlock = lock(db);
    let answered = false;
    const moving = game.adversary.move(game.id, 0, request(1)).finally(() => (answered = true));
    expect((await server.record(other.id)).moves).toEqual([]);
    expect(answered).toBe(false);
    unlock();
    expect(await moving).toEqual(OK);
  });

  test('starts on a locked file, and says that it is down', async () => {
    const db = dataFile();
    await (await served(db)).kill();
    const unlock = lock(db);
    const server = await served(db);
    expect((await server.get('/healthz')).status).toBe(503);
    unlock();
    expect((await server.get('/healthz')).status).toBe(200);
  });

  test('starts a clock again that ran out while nobody could move', async () => {
    const db = dataFile();
    const server = await served(db);
    const { teacher, students, start } = await openClass(server, 1, { side: 'adversary' });
    await teacher.act({ type: 'set', clock: 600 });
    await start();
    const game = await students[0].sit();
    await teacher.sees({ phase: 'playing', students: [{ present: true }] });
    const other = new Database(db);
    other.exec(
      `pragma busy_timeout = 60000; update boards set due = ${Date.now() + 1000}; begin immediate`,
    );
    expect(await game.move(0, request(2))).toMatchObject(refusal('store-down'));
    await eventually(() => expect(server.output.stderr).toContain('keeping time in the game'));
    await delay(300);
    other.exec('rollback');
    other.close();
    await eventually(() =>
      expect(students[0].last('clock').leftMs).toSatisfy((ms) => ms > 598_000),
    );
    await delay(500);
    expect((await server.record(game.id)).moves).toEqual([]);
    expect(await game.move(0, request(2))).toEqual(OK);
  });
});

describePostgres('a server on PostgreSQL', () => {
  test('loses nothing after its connections were cut', async () => {
    const cable = await cableTo(await scratchDatabase());
    await expectRecovery(cable.url, 'cannot be reached', () => (cable.cut(), cable.mend));
  });

  test('loses nothing after another program has locked its tables', async () => {
    const url = await scratchDatabase();
    await expectRecovery(url, 'locked|does not answer', async () => {
      const other = new pg.Client(url);
      await other.connect();
      await other.query('begin; lock table games, classes in exclusive mode');
      return async () => (await other.query('rollback'), other.end());
    });
  });
});
