import { ok } from 'node:assert/strict';
import { io, type Socket } from 'socket.io-client';
import { range } from '../../shared/base/arrays.ts';
import { unwrap } from '../../shared/base/result.ts';
import type { Round } from '../../shared/classroom/lesson.ts';
import { READY_LESSON } from '../../shared/classroom/ready-lessons.ts';
import { legalMoves } from '../../shared/game/legal.ts';
import { turnOf } from '../../shared/game/position.ts';
import { replay } from '../../shared/game/record.ts';
import { checkRules } from '../../shared/game/rules.ts';

// Free of vitest, as the benchmark plays the same round.

const [ROUND] = READY_LESSON.rounds;
const RULES = unwrap(checkRules(ROUND));

/** A socket in a class. It keeps its view and each game's moves, and counts the bytes that it gets. */
async function attend(socket: Socket, id: string, token: string) {
  const moves: Record<string, unknown[]> = {};
  const member = { view: undefined, bytes: 0, moves, token, send, until };
  const waiting: (() => void)[] = [];
  socket.io.engine.on('data', (data) => (member.bytes += Buffer.byteLength(data)));
  socket.onAny((event, payload) => {
    if (event === 'class-view') member.view = payload;
    if (event === 'moved') (moves[payload.game] ??= [])[payload.seq] = payload.move;
    for (const wake of waiting.splice(0)) wake();
  });
  async function send(event: string, payload: object) {
    const ack = await socket.emitWithAck(event, { class: id, ...payload });
    ok(ack.ok, ack.error?.message);
    return ack;
  }
  async function until(met: () => unknown) {
    while (!met()) await new Promise<void>((resolve) => waiting.push(resolve));
  }
  const { view } = await send('class-join', { token });
  member.view ??= view;
  return member;
}

/** The first voter goes last, so that the others see their votes stand before the count. */
async function waitToVote(student, [first, ...others], seq: number) {
  await student.until(() => student.view.vote === null);
  if (student !== first) return;
  await Promise.all(others.map((other) => other.until(() => other.view.vote?.seq === seq)));
}

/** Plays, or votes for, the first legal move until the game ends. */
async function playOut(student, leg: number, voters) {
  await student.until(() => student.view.game?.leg === leg);
  const { id: game, side } = student.view.game;
  const { record } = await student.send('join', { game, token: voters ? null : student.token });
  const moves = Object.assign((student.moves[game] ??= []), record.moves);
  for (;;) {
    const seq = moves.length;
    const position = unwrap(replay(RULES, moves))[seq];
    if (position.ending) return;
    if (turnOf(RULES, position) === side) {
      const [move] = legalMoves(RULES, position).moves;
      if (voters) await waitToVote(student, voters, seq);
      await student.send(voters ? 'class-vote' : 'move', { game, seq, move });
    }
    await student.until(() => moves.length > seq);
  }
}

/** A class joins at once, predicts and plays `triangle`, online, t=2. Gives everyone's last view. */
export async function playRound(url: string, size: number, format: Round['format']) {
  const sockets: Socket[] = [];
  async function enter(path: string, form: object) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const given = await (await fetch(url + path, { ...init, body: JSON.stringify(form) })).json();
    const socket = io(url, { transports: ['websocket'], forceNew: true, timeout: 120_000 });
    sockets.push(socket);
    return attend(socket, given.class ?? given.id, given.token);
  }
  try {
    const lesson = { ...READY_LESSON, rounds: [{ ...ROUND, format }] };
    const teacher = await enter('/api/classes', { lesson });
    const { code } = teacher.view;
    const students = await Promise.all(range(size).map(() => enter('/api/classes/join', { code })));
    const all = (work) => Promise.all(students.map(work));
    const act = (action: object) => teacher.send('class-act', { action });
    await act({ type: 'start', run: 0, index: 0 });
    // Each waits to see every step, as people do: views that follow closely would be merged.
    await all(async (student) => {
      await student.until(() => student.view.phase === 'predicting');
      await student.send('class-predict', { run: 1, playerWins: true });
      await student.until(() => student.view.prediction);
    });
    await act({ type: 'play', run: 1 });
    await all(async (student) => {
      await playOut(student, 1, format === 'vote' ? students : null);
      if (format === 'pairs') await playOut(student, 2, null);
    });
    await act({ type: 'end', run: 1 });
    await Promise.all([teacher, ...students].map((it) => it.until(() => it.view.verdict)));
    return { teacher, students };
  } finally {
    for (const socket of sockets) socket.close();
  }
}
