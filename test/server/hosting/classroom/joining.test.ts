import { expect, test } from 'vitest';
import { JoinCodeLimiter } from '../../../../server/hosting/rate-limits/join-codes.ts';
import { seeded } from '../../../../shared/base/random.ts';
import { newJoinCode } from '../../../../shared/classroom/join-code.ts';
import { READY_LESSON } from '../../../../shared/classroom/ready-lessons.ts';
import { lessonOf, openClass, postJson, study, teach } from '../../../support/classroom.ts';
import { OK, refusal, request, serverForFile } from '../../../support/moves.ts';
import { eventually } from '../../../support/server.ts';

const server = await serverForFile();
const TOKEN = 'a-token-of-my-own-making';

test('a class has the ready lesson, and a lesson that cannot be played is refused', async () => {
  const teacher = await teach(server, await postJson(server, '/api/classes', {}));
  expect(teacher.view()).toMatchObject({ phase: 'lobby', lesson: READY_LESSON, hints: false });
  for (const round of [
    { t: 0 },
    { code: 'nothing' },
    { opponent: 'teacher' },
    { opponent: 'hot', side: 'adversary' as const },
  ]) {
    const lesson = lessonOf({}, round);
    const error = { message: expect.stringMatching(/^Round 2: /) };
    expect(await postJson(server, '/api/classes', { lesson })).toMatchObject({
      status: 400,
      error,
    });
    expect(await teacher.act({ type: 'lesson', lesson })).toMatchObject({ error });
  }
  expect(await teacher.act({ type: 'lesson', lesson: lessonOf({}) })).toEqual(OK);
  await teacher.sees({ lesson: lessonOf({}) });
  expect(await teacher.act({ type: 'start', run: 0, index: -1 })).toMatchObject(
    refusal('bad-message'),
  );
  expect(await (await server.get('/api/addresses')).json()).toEqual({ urls: [] });
});

test('sixty join at once from one address under one name, each tapping twice', async () => {
  const { created, teacher, enrol } = await openClass(server, 0, {});
  const code = [...created.code.toLowerCase()].join(' ');
  const taps = Array.from({ length: 120 }, (_, i) => ({
    code,
    name: 'Zoë 李',
    token: TOKEN + (i % 60),
  }));
  const answers = await Promise.all(taps.map(enrol));
  expect(answers.slice(60)).toEqual(answers.slice(0, 60));
  expect(new Set(answers.map(({ name }) => name)).size).toBe(60);
  expect(answers.map(({ name }) => name)).toContain('Zoë 李');
  await eventually(() => expect(teacher.view().students).toHaveLength(60));
});

test('a locked room turns away newcomers only', async () => {
  const { teacher, enrol } = await openClass(server, 0, {});
  const first = await enrol({ token: TOKEN });
  await teacher.act({ type: 'set', locked: true });
  expect(await enrol()).toMatchObject({ status: 403, error: { code: 'locked' } });
  expect(await enrol({ token: TOKEN })).toEqual(first);
});

test.each([false, true])("a removed student's token opens nothing (ban: %s)", async (ban) => {
  const { teacher, students, start, enrol } = await openClass(server, 2, { format: 'pairs' });
  await start();
  const games = await Promise.all(students.map((it) => it.sit()));
  const index = games.findIndex(({ side }) => side === 'adversary');
  const [student, game] = [students[index], games[index]];
  const { token } = student;
  await teacher.act({ type: 'remove', student: student.id, ban });
  expect(await game.move(0, request(1))).toMatchObject(refusal('not-seated'));
  expect(await student.send('join', { game: game.id, token })).toMatchObject(refusal('not-seated'));
  await eventually(() =>
    expect(student.last('class-closed').reason).toBe(ban ? 'banned' : 'removed'),
  );
  expect(await student.ask('class-join', { token })).toMatchObject(
    refusal(ban ? 'banned' : 'not-enrolled'),
  );
  await eventually(() => expect(students[1 - index].heard.moved).toHaveLength(1));
  expect((await enrol({ token })).status).toBe(ban ? 403 : 201);
});

test('a new name is told apart too, and reaches its student', async () => {
  const { teacher, arrive } = await openClass(server, 0, {});
  const [, other] = [await arrive({ name: 'Ada' }), await arrive()];
  await teacher.act({ type: 'rename', student: other.id, name: 'ada' });
  await other.sees({ name: 'ada 2' });
});

test('a reload before the old socket drops keeps the seat, and the student present', async () => {
  const { teacher, students, start } = await openClass(server, 2, { side: 'adversary' });
  await start();
  const before = await students[0].sit();
  const after = await (await study(server, students[0].enrolment)).sit();
  expect(after.id).toBe(before.id);
  for (const { socket } of students) socket.close();
  const present = () => teacher.view().students.filter((it) => it.present);
  await eventually(() => expect(present()).toMatchObject([{ id: students[0].id }]));
  expect(await after.move(0, request(1))).toEqual(OK);
});

test('a student cannot act as the teacher or for another, nor read a token', async () => {
  const { created, teacher, students, start } = await openClass(server, 2, { side: 'adversary' });
  const elsewhere = await openClass(server, 0, {});
  await start();
  const [me] = students;
  const [mine, theirs] = await Promise.all(students.map((it) => it.sit()));
  for (const caller of [me, elsewhere.teacher]) {
    const asked = { class: created.id, action: { type: 'delete' } };
    expect(await caller.send('class-act', asked)).toMatchObject(refusal('not-teacher'));
    const headers = { authorization: `Bearer ${caller.token}` };
    expect((await server.get(`/api/classes/${created.id}/results.csv`, { headers })).status).toBe(
      403,
    );
  }
  expect(await me.send('join', { game: theirs.id, token: me.token })).toMatchObject(
    refusal('not-seated'),
  );
  expect(await me.move(theirs.id, 0, request(1))).toMatchObject(refusal('not-seated'));
  expect(await me.ask('class-substitute', { game: theirs.id })).toMatchObject(
    refusal('not-seated'),
  );
  const seen = JSON.stringify([me.told, mine.joined, teacher.told, teacher.view()]);
  for (const { token } of [teacher, ...students]) expect(seen).not.toContain(token);
  expect(JSON.stringify(me.told)).not.toContain(students[1].id);
});

test('guesses wait their turn, while a class at the same address goes straight in', async () => {
  const { enrol } = await openClass(server, 0, {});
  const random = seeded('guesses');
  const statuses: number[] = [];
  const guesses = Array.from({ length: 20 }, async () => {
    statuses.push((await enrol({ code: newJoinCode(random) })).status);
  });
  await eventually(() => expect(statuses.length).toBeGreaterThan(0));
  expect((await enrol()).status).toBe(201);
  await Promise.all(guesses);
  expect(new Set(statuses)).toEqual(new Set([404]));
});

test('a flood of guesses is refused, but not a code that the address has tried or knows', async () => {
  const turnstile = new JoinCodeLimiter();
  turnstile.trust('school', 'KNOWN');
  const answers: boolean[] = [];
  for (let i = 0; i < 100; i++) {
    void turnstile.admit('school', `CODE${i}`).then((admitted) => answers.push(admitted));
    await new Promise(setImmediate);
  }
  expect(answers.filter(Boolean).length).toBeLessThan(30);
  expect(answers).toContain(false);
  for (const code of ['KNOWN', 'CODE0']) expect(await turnstile.admit('school', code)).toBe(true);
  expect(await turnstile.admit('home', 'CODE99')).toBe(true);
});
