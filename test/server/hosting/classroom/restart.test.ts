import Database from 'libsql';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openClass, study, teach } from '../../../support/classroom.ts';
import { eventually, scratchFolder, serverForTest } from '../../../support/server.ts';
import { OK, refusal, request, resign } from '../../../support/moves.ts';

const TABLES = 'classes students bans rounds predictions boards decisions games seats moves'.split(
  ' ',
);

function dataFile() {
  const db = join(scratchFolder(), 'games.db');
  const database = new Database(db);
  onTestFinished(() => void database.close());
  const filled = () =>
    TABLES.filter((name) => database.prepare(`select * from ${name}`).all().length > 0);
  return { db, database, filled };
}

test('votes, a pause and the clock go on after a restart', async () => {
  const { db, database } = dataFile();
  let server = await serverForTest({ db });
  const { created, students, ...before } = await openClass(server, 2, {
    format: 'vote',
    side: 'adversary',
  });
  await before.start();
  const game = await students[0].sit({ watching: true });
  await game.vote(0, request(2));
  await before.teacher.act({ type: 'set', paused: true, clock: 1 });
  await server.close();

  server = await serverForTest({ db });
  const teacher = await teach(server, created);
  expect(teacher.view()).toMatchObject({ paused: true, ballot: { seq: 0, tally: [{ votes: 1 }] } });
  await teacher.act({ type: 'set', paused: false });
  await eventually(async () => expect((await server.record(game.id)).moves[0]).toEqual(request(2)));
  await teacher.act({ type: 'set', clock: 600 });
  await teacher.sees({ ballot: { seq: 2 } });
  await server.close();

  database.exec('update boards set due = 1');
  server = await serverForTest({ db });
  const student = await study(server, students[0].enrolment);
  await student.sit({ watching: true });
  expect(student.last('clock')).toMatchObject({ seq: 2, leftMs: expect.toSatisfy((ms) => ms > 0) });
});

test('a return game and the marks that a stop cut off come after the restart', async () => {
  const { db, database } = dataFile();
  let server = await serverForTest({ db, botPaceMs: 3_600_000 });
  const { created, students, start } = await openClass(server, 2, { format: 'pairs' });
  await start();
  const first = await students[0].sit();
  expect(await first.move(0, resign(first.side))).toEqual(OK);
  await server.close();

  database.exec('update boards set due = 1 where due is not null');
  server = await serverForTest({ db });
  await (await study(server, students[0].enrolment)).sit({ leg: 2 });
  await (await teach(server, created)).act({ type: 'end', run: 1 });
  await server.close();

  database.exec('update rounds set marks = null');
  const teacher = await teach(await serverForTest({ db }), created);
  await teacher.sees({ debriefs: [{ games: { unfinished: 1 } }] });
});

test('two servers on one file start a round once, and run out a clock once', async () => {
  const { db, database } = dataFile();
  const [a, b] = [await serverForTest({ db }), await serverForTest({ db })];
  const { created, teacher, start } = await openClass(a, 3, { side: 'adversary', t: 1 });
  const other = await teach(b, created);
  await teacher.act({ type: 'set', clock: 1 });
  await Promise.all([start(), other.act({ type: 'start', run: 0, index: 0 })]);
  const rows = (name: string) => database.prepare(`select * from ${name}`).all();
  await eventually(() => expect(rows('moves')).toHaveLength(6));
  expect([rows('boards').length, rows('decisions').length]).toEqual([3, 3]);
});

test('deleting a class leaves no row, and nothing in memory answers', async () => {
  const { db, filled } = dataFile();
  const server = await serverForTest({ db });
  const { teacher, students, start, enrol } = await openClass(server, 2, {
    side: 'adversary',
    predict: true,
  });
  await start();
  await students[0].ask('class-predict', { run: 1, playerWins: true });
  await teacher.act({ type: 'play', run: 1 });
  const game = await students[0].sit();
  await game.move(0, request(1));
  await teacher.act({ type: 'remove', student: students[1].id, ban: true });
  await teacher.act({ type: 'end', run: 1 });
  expect(filled()).toEqual(TABLES);
  expect(await teacher.act({ type: 'delete' })).toEqual(OK);
  expect(filled()).toEqual([]);
  await eventually(() => expect(students[0].last('class-closed').reason).toBe('deleted'));
  expect(await game.move(2, request(1))).toMatchObject(refusal('unknown-game'));
  expect((await enrol()).status).toBe(404);
});

test.each([
  [29, true],
  [31, false],
])('a class idle for %i days is kept: %s', async (days, kept) => {
  const { db, database, filled } = dataFile();
  const server = await serverForTest({ db });
  await (await openClass(server, 1, {})).start();
  await server.close();
  database.exec(`update classes set active_at = ${Date.now() - days * 86_400_000}`);
  await serverForTest({ db });
  expect(filled().length > 0).toBe(kept);
});
