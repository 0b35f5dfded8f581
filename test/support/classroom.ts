import { expect } from 'vitest';
import type { Round } from '../../shared/classroom/lesson.ts';
import { READY_LESSON } from '../../shared/classroom/ready-lessons.ts';
import type { Action, CreatedClass, Enrolment } from '../../shared/protocol/class-events.ts';
import type { StudentView, TeacherView } from '../../shared/classroom/views.ts';
import type { Move } from '../../shared/game/move.ts';
import { eventually, type TestServer } from './server.ts';

/** By default `triangle`, online, t=2, as the player against `perfect`, with no prediction. */
export function lessonOf(...rounds: Partial<Round>[]) {
  const plain = { ...READY_LESSON.rounds[0], predict: false };
  return { ...READY_LESSON, rounds: rounds.map((round) => ({ ...plain, ...round })) };
}

export async function postJson(server: TestServer, path: string, body: unknown) {
  const headers = { 'content-type': 'application/json' };
  const response = await server.get(path, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, ...(await response.json()) };
}

/** Asks for something under a class's address with a token. A body makes it a POST. */
export async function askClass(
  server: TestServer,
  id: string,
  token: string,
  path: string,
  body?: object,
) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const init = { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) };
  const response = await server.get(`/api/classes/${id}/${path}`, init);
  return { status: response.status, ...(await response.json()) };
}

export const gradebook = (server: TestServer, { id, token }: CreatedClass) =>
  askClass(server, id, token, 'gradebook');

/** A new socket in a class, which keeps its latest view and all that it is told. */
async function attend<V>(server: TestServer, id: string, token: string) {
  const client = server.connect();
  const told: { event: string; payload }[] = [];
  client.socket.onAny((event, payload) => told.push({ event, payload }));
  const joined = await client.send('class-join', { class: id, token });
  expect(joined).toMatchObject({ ok: true });
  const last = (name: string) => told.findLast(({ event }) => event === name)?.payload;
  const view = (): V => last('class-view') ?? joined.view;
  return {
    ...client,
    token,
    told,
    last,
    view,
    ask: (event: string, payload = {}) => client.send(event, { class: id, ...payload }),
    async sees(part: object) {
      await eventually(() => expect(view()).toMatchObject(part));
      return view();
    },
  };
}

export async function teach(server: TestServer, { id, token }: CreatedClass) {
  const teacher = await attend<TeacherView>(server, id, token);
  return { ...teacher, act: (action: Action) => teacher.ask('class-act', { action }) };
}

export async function study(server: TestServer, enrolment: Enrolment) {
  const student = await attend<StudentView>(server, enrolment.class, enrolment.token);
  /** Waits for a game and joins it. */
  async function sit({ leg = 1, watching = false } = {}) {
    const game = (await student.sees({ game: { leg } })).game!;
    const token = watching ? null : enrolment.token;
    const joined = await student.send('join', { game: game.id, token });
    expect(joined).toMatchObject({ ok: true, side: watching ? null : game.side });
    return {
      ...game,
      joined,
      move: (seq: number, move: Move) => student.move(game.id, seq, move),
      vote: (seq: number, move: Move) => student.ask('class-vote', { game: game.id, seq, move }),
    };
  }
  return { ...student, id: enrolment.student, enrolment, sit };
}

/** A class with its teacher and `size` students connected, all of whom joined at once. */
export async function openClass(server: TestServer, size: number, ...rounds: Partial<Round>[]) {
  const created: CreatedClass = await postJson(server, '/api/classes', {
    lesson: lessonOf(...rounds),
  });
  const teacher = await teach(server, created);
  const enrol = (form = {}) =>
    postJson(server, '/api/classes/join', { code: created.code, ...form });
  const arrive = async (form = {}) => study(server, await enrol(form));
  const students = await Promise.all(Array.from({ length: size }, () => arrive()));
  const start = (run = 0, index = 0) => teacher.act({ type: 'start', run, index });
  return { created, teacher, students, enrol, arrive, start };
}
