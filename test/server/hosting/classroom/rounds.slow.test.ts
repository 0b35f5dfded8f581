import { expect, test } from 'vitest';
import { playRound } from '../../../support/class-round.ts';
import { openClass, study, teach } from '../../../support/classroom.ts';
import { eventually } from '../../../support/server.ts';
import { OK, refusal, request, resign, serve, serverForFile } from '../../../support/moves.ts';

const server = await serverForFile();
const ATTACK = { side: 'adversary', opponent: 'smallest' } as const;

test('a round goes from prediction to results, and second taps do nothing', async () => {
  const room = await openClass(server, 0, { ...ATTACK, model: 'async', predict: true });
  const { created, teacher, start } = room;
  const student = await room.arrive({ name: '=Zoë' });
  expect(await Promise.all([start(), start()])).toEqual([OK, OK]);
  for (const playerWins of [true, false])
    await student.ask('class-predict', { run: 1, playerWins });
  await teacher.sees({ run: 1, phase: 'predicting', predictions: { yes: 0, no: 1 } });
  await Promise.all([1, 1].map((run) => teacher.act({ type: 'play', run })));
  expect(await student.ask('class-predict', { run: 1, playerWins: true })).toMatchObject(
    refusal('not-predicting'),
  );
  const game = await student.sit();
  expect(await Promise.all([0, 0].map((seq) => game.move(seq, request(1))))).toEqual([OK, OK]);
  await teacher.sees({ verdict: null, wall: [{ id: game.id, seq: 2 }] });
  await Promise.all([1, 1].map((run) => teacher.act({ type: 'end', run })));
  expect(await game.move(2, request(1))).toMatchObject(refusal('round-over'));

  const headers = { authorization: `Bearer ${teacher.token}` };
  const results = await server.get(`/api/classes/${created.id}/results.csv`, { headers });
  expect(results.headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(await results.text()).toContain("'=Zoë,100,1,1,1,1,");
  await student.sees({
    verdict: { winner: 'adversary' },
    score: { kept: 1, moves: 1, rightPredictions: 1 },
  });
  await teacher.sees({ debriefs: [{ run: 1, games: { unfinished: 1 }, predictions: { no: 1 } }] });
});

test('pairs swap sides, and the odd student and a late one get a bot', async () => {
  const { teacher, students, start, arrive } = await openClass(server, 3, { format: 'pairs' });
  await start();
  const all = [...students, await arrive()];
  const first = await Promise.all(all.map((it) => it.sit()));
  expect(first.filter(({ opponent }) => opponent === 'perfect (bot)')).toHaveLength(2);
  await teacher.sees({ wall: [{}, {}, {}] });
  for (const { id, side, move } of first) {
    await eventually(async () => {
      const { moves, winner } = await server.record(id);
      if (!winner) expect(await move(moves.length, resign(side))).toEqual(OK);
    });
  }
  for (const [index, student] of all.entries()) {
    const second = await student.sit({ leg: 2 });
    expect(second.side).not.toBe(first[index].side);
    expect(second.opponent).toBe(first[index].opponent);
  }
});

test('a bot takes over from a partner who left, who gets a new game on coming back', async () => {
  const { students, start } = await openClass(server, 2, { format: 'pairs' });
  await start();
  const games = await Promise.all(students.map((it) => it.sit()));
  const [stays, leaves] = games[0].side === 'player' ? students : students.toReversed();
  const game = games[0].id;
  expect(await stays.ask('class-substitute', { game })).toMatchObject(refusal('partner-present'));
  leaves.socket.close();
  await eventually(async () => expect(await stays.ask('class-substitute', { game })).toEqual(OK));
  await eventually(() => expect(stays.heard.moved).toHaveLength(1));
  await stays.sees({ game: { id: game, opponent: 'perfect (bot)' } });
  expect((await (await study(server, leaves.enrolment)).sit()).id).not.toBe(game);
});

test('a phone that sleeps through a round, and a teacher who closes the tab, catch up', async () => {
  const { created, teacher, students, start } = await openClass(server, 1, {}, ATTACK);
  students[0].socket.close();
  await start();
  await start(1, 1);
  teacher.socket.close();
  const game = await (await study(server, students[0].enrolment)).sit();
  expect(await game.move(0, request(1))).toEqual(OK);
  const again = await teach(server, created);
  await again.sees({ run: 2, wall: [{ id: game.id, seq: 2 }], debriefs: [{ run: 1 }] });
});

test('a pause stops people and bots', async () => {
  const { teacher, students, start } = await openClass(server, 1, {});
  await teacher.act({ type: 'set', paused: true, clock: 600 });
  await start();
  const game = await students[0].sit();
  expect(await game.move(0, resign('player'))).toMatchObject(refusal('paused'));
  expect((await server.record(game.id)).moves).toEqual([]);
  await teacher.act({ type: 'set', paused: false });
  await eventually(() =>
    expect(students[0].last('clock')).toMatchObject({ seq: 1, leftMs: expect.any(Number) }),
  );
  await teacher.act({ type: 'set', paused: true });
  await eventually(() => expect(students[0].last('clock')).toMatchObject({ seq: 1, leftMs: null }));
});

test.each(['solo', 'vote'] as const)(
  'in %s, only the teacher opens the way to advice',
  async (format) => {
    const { teacher, students, start } = await openClass(server, 1, { format });
    await start();
    const [{ send, sit }] = students;
    const { id: game, joined } = await sit({ watching: format === 'vote' });
    expect(joined.table).toMatchObject({ hints: false, verdict: { winner: null } });
    const barred = refusal(format === 'solo' ? 'in-class' : 'not-seated');
    expect(await send('hints', { game, on: true })).toMatchObject(barred);
    expect(await send('rematch', { game })).toMatchObject(barred);
    expect(await send('sit', { game })).toMatchObject(refusal('not-open'));
    expect(await send('hint', { game })).toMatchObject(refusal('hints-off'));
    await teacher.act({ type: 'set', hints: true });
    expect(await send('hint', { game })).toMatchObject({ advice: { value: { winner: 'player' } } });
    await start(1);
    await teacher.act({ type: 'set', hints: false });
    expect(await send('hint', { game })).toMatchObject(refusal('hints-off'));
  },
);

test.each(['solo', 'vote'] as const)(
  'in %s, the clock moves for a student, who earns nothing',
  async (format) => {
    const { teacher, students, start } = await openClass(server, 1, { ...ATTACK, t: 1, format });
    await start();
    await teacher.act({ type: 'set', clock: 1 });
    await teacher.sees({ wall: [{ seq: 2 }] });
    await teacher.act({ type: 'end', run: 1 });
    await students[0].sees({ score: { kept: 0, moves: 1 } });
  },
);

test('the class votes against the teacher, with one vote each', async () => {
  const round = { format: 'vote', side: 'adversary', opponent: 'teacher' } as const;
  const { teacher, students, start, arrive } = await openClass(server, 2, round);
  await start();
  const late = await arrive();
  const [a, b, c] = await Promise.all([...students, late].map((it) => it.sit({ watching: true })));
  const game = a.id;
  expect(await teacher.act({ type: 'count', game, seq: 0 })).toMatchObject(refusal('no-votes'));
  expect(await a.move(0, request(1))).toMatchObject(refusal('not-seated'));
  expect(await a.vote(0, resign('adversary'))).toMatchObject(refusal('not-allowed'));
  expect(await a.vote(0, request(9))).toMatchObject(refusal('bad-message'));
  for (const symbol of [2, 2, 2, 1]) expect(await a.vote(0, request(symbol))).toEqual(OK);
  await teacher.sees({ ballot: { voters: 3, tally: [{ move: request(1), votes: 1 }] } });
  await students[0].sees({ vote: { seq: 0, move: request(1) } });
  for (const voter of [b, c]) await voter.vote(0, request(2));
  expect((await server.record(game)).moves).toEqual([request(2)]);
  expect(await a.vote(0, request(1))).toMatchObject(refusal('stale'));

  await teacher.send('join', { game, token: teacher.token });
  expect(await teacher.move(game, 1, serve(2))).toEqual(OK);
  await a.vote(2, request(1));
  for (const seq of [2, 2]) expect(await teacher.act({ type: 'count', game, seq })).toEqual(OK);
  await teacher.act({ type: 'substitute', game, side: 'player' });
  await teacher.sees({ wall: [{ position: { ending: { winner: 'player' } } }] });
});

test('a vote does not wait for a student who has gone', async () => {
  const { teacher, students, start } = await openClass(server, 2, { ...ATTACK, format: 'vote' });
  await start();
  await (await students[0].sit({ watching: true })).vote(0, request(1));
  students[1].socket.close();
  await teacher.sees({ wall: [{ seq: 2 }] });
});

test('300 students play a round in pairs', { timeout: 120_000 }, async () => {
  const { teacher, students } = await playRound(server.url, 300, 'pairs');
  expect(teacher.view).toMatchObject({
    debriefs: [{ moves: 1200, games: { player: 300 }, predictions: { yes: 300 } }],
  });
  for (const { view, bytes } of students) {
    expect(view.score).toMatchObject({ kept: 4, moves: 4, rightPredictions: 1, predictions: 1 });
    expect(bytes).toBeLessThan(12_000);
  }
});
