import Database from 'libsql';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readLesson } from '../../client/pages/teacher/lesson-file.ts';
import { checkLesson } from '../../server/hosting/classroom/lessons.ts';
import { unwrap } from '../../shared/base/result.ts';
import { gradebook, study, teach } from '../support/classroom.ts';
import { describePostgres, query, scratchDatabase } from '../support/postgres.ts';
import { eventually, scratchFolder, serverForTest } from '../support/server.ts';
import { answer, batchgame } from './cli/command.ts';
import { OK, refusal, request, serve, TRIANGLE_LOSS } from '../support/moves.ts';

const fixture = (path: string) => readFileSync(join('test/fixtures', path), 'utf8');

test('the games and the class in a database of the first version go on', async () => {
  const saved = JSON.parse(fixture('databases/version-1.json'));
  // Or they would have expired.
  vi.setSystemTime(saved.savedAt);
  onTestFinished(() => void vi.useRealTimers());
  const db = join(scratchFolder(), 'games.db');
  const database = new Database(db);
  database.exec(fixture('databases/version-1.sql'));
  database.close();
  const server = await serverForTest({ db });

  const { joined } = await server.enter(saved.finished.id, saved.finished.tokens.player);
  expect(joined.record).toMatchObject({ moves: TRIANGLE_LOSS, winner: 'adversary' });
  expect(joined.table).toMatchObject({
    verdict: { distance: 4 },
    rematch: { game: saved.rematch },
  });
  const player = await server.enter(saved.open.id, saved.open.tokens.player);
  expect(player.joined).toMatchObject({ record: { code: { q: 3 } }, table: { hints: true } });
  expect(await player.move(saved.open.id, 1, serve(1))).toEqual(OK);

  const teacher = await teach(server, saved.class);
  expect(teacher.view()).toMatchObject({
    run: 2,
    debriefs: [{ run: 1, predictions: { yes: 1 } }],
    ballot: { seq: 0, tally: [{ move: request(2), votes: 1 }] },
  });
  // The old scores stay. The round gains its marks, and an adversary who cannot win is not marked.
  const marked = await teacher.sees({ debriefs: [{ kept: 1, moves: 1, mark: null }] });
  expect(marked.students.map(({ score }) => score)).toMatchObject([
    { kept: 1, moves: 1, predictions: 1, mark: null },
    { moves: 0, mark: null },
  ]);
  expect(await gradebook(server, saved.class)).toMatchObject({
    columns: [{ title: 'Earlier rounds', date: null }],
    rows: [{ name: 'Student A' }, { name: 'Student B' }],
  });
  const { class: id, token } = saved.banned;
  expect(await teacher.send('class-join', { class: id, token })).toMatchObject(refusal('banned'));
  const game = await (await study(server, saved.students[1])).sit({ watching: true });
  expect(await game.vote(0, request(2))).toEqual(OK);
  await eventually(async () => expect((await server.record(game.id)).moves).toEqual([request(2)]));
});

describePostgres('a class in a PostgreSQL database of the first version', () => {
  test('keeps its results, gains marks, and goes on', async () => {
    const saved = JSON.parse(fixture('databases/version-1-postgres.json'));
    vi.setSystemTime(saved.savedAt);
    onTestFinished(() => void vi.useRealTimers());
    const db = await scratchDatabase();
    await query(db, fixture('databases/version-1-postgres.sql'));
    const server = await serverForTest({ db });

    const headers = { authorization: `Bearer ${saved.class.token}` };
    const csv = await server.get(`/api/classes/${saved.class.id}/results.csv`, { headers });
    const lines = (await csv.text()).trim().split('\r\n');
    const added = ['mark %', '100', '10', '0'];
    for (const [row, line] of saved.results.entries())
      expect(lines[row]).toContain(`${line},${added[row]},`);
    const student = await study(server, saved.students[1]);
    expect(student.view().score).toMatchObject({ mark: 0.1, kept: 1, moves: 1 });
    expect(await (await student.sit()).move(2, request(1))).toEqual(OK);
  });
});

test('a lesson file of the first version is read whole', () => {
  const text = fixture('lessons/version-1.json');
  const lesson = unwrap(readLesson(Buffer.from(text)));
  expect(lesson.rounds).toMatchObject(JSON.parse(text).rounds);
  expect(checkLesson(lesson).ok).toBe(true);
});

test('a tournament folder of the first version gives its standings and records', async () => {
  const folder = scratchFolder();
  cpSync('test/fixtures/runs/tournament-1', folder, { recursive: true });
  const { json } = await answer(`tournament merge ${folder}`);
  expect(json.players).toMatchObject([
    { name: 'smallest', games: 3, wins: 3 },
    { name: 'random', games: 3, wins: 2 },
  ]);
  const record = JSON.parse((await batchgame(['tournament', 'record', folder, '6'])).stdout);
  expect([record.winner, record.moves.length]).toEqual(['adversary', 15]);
});
