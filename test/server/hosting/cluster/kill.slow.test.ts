import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { sideOf } from '../../../../shared/game/move.ts';
import { openClass, study, teach } from '../../../support/classroom.ts';
import { describePostgres, query, scratchDatabase } from '../../../support/postgres.ts';
import { eventually, visitorsOf } from '../../../support/server.ts';
import { OK, request, resign, serve, TRIANGLE_LOSS } from '../../../support/moves.ts';

async function startNode(db: string) {
  const flags = ['dist/server/cli.js', 'serve', '--host', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, flags, { env: { ...process.env, DATABASE_URL: db } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'close');
  async function kill(signal: NodeJS.Signals) {
    child.kill(signal);
    return ended;
  }
  onTestFinished(async () => void (await kill('SIGKILL')));
  const url = await eventually(() => (/Play at (\S+)\n/.exec(output) ?? expect.fail(output))[1]);
  const visit = visitorsOf(url);
  onTestFinished(visit.hangUp);
  return { ...visit, kill, output: () => output };
}

describePostgres('a node that is killed', () => {
  test('leaves its games, bots, clocks and class to the other', async () => {
    const url = new URL(await scratchDatabase());
    url.password ||= 'sesame';
    const db = url.href;
    const [a, b] = await Promise.all([startNode(db), startNode(db)]);

    const { id, tokens } = await a.create();
    const adversary = await b.enter(id, tokens.adversary);
    const [tab, player] = [await a.enter(id, tokens.adversary), await a.enter(id, tokens.player)];
    await Promise.all([adversary, tab].map((it) => it.move(id, 0, request(1))));
    expect(await player.move(id, 1, serve(1))).toEqual(OK);
    const raced = await a.create();
    const rivals = await Promise.all(
      [a, b].map((it) => it.enter(raced.id, raced.tokens.adversary)),
    );
    const acks = await Promise.all(rivals.map((it, n) => it.move(raced.id, 0, request(n + 1))));
    expect(acks.map((ack) => ack.error?.code ?? 'ok').sort()).toEqual(['ok', 'stale']);
    const won = { seq: 0, move: request(acks.findIndex(({ ok }) => ok) + 1) };
    for (const it of rivals) await eventually(() => expect(it.heard.moved).toMatchObject([won]));

    const room = await openClass(a, 1, { side: 'adversary', t: 1 });
    const teacher = await teach(b, room.created);
    const far = await study(b, await room.enrol());
    await teacher.sees({ students: [{ present: true }, { present: true }] });
    await room.start();
    const [left, stayed] = [await room.students[0].sit(), await far.sit()];
    expect(await stayed.move(0, resign('adversary'))).toEqual(OK);
    const bots = await a.create({ model: 'online', adversary: 'perfect', player: 'perfect' });
    await room.teacher.act({ type: 'set', clock: 2 });
    await a.kill('SIGKILL');

    // Read from the store, as asking the other node would wake these games.
    const turns = (game: string) =>
      query(db, `select next_turn from moves where game = '${game}' order by seq`);
    for (const [game, length] of [
      [bots.id, 4],
      [left.id, 2],
    ]) {
      await eventually(async () => expect(await turns(game)).toHaveLength(length));
    }
    const lapses = await query(db, 'select game from decisions where move is null');
    expect(lapses).toEqual([{ game: left.id }]);
    await teacher.sees({ students: [{ present: false }, { present: true }] });
    await eventually(() => expect(adversary.heard.table.at(-1)?.seats.player.present).toBe(false));

    const sides = { adversary, player: await b.enter(id, tokens.player) };
    for (const [seq, move] of TRIANGLE_LOSS.entries()) {
      expect(await sides[sideOf(move)].move(id, seq, move)).toEqual(OK);
    }
    expect(adversary.heard.moved.map(({ move }) => move)).toEqual(TRIANGLE_LOSS);
    expect((await b.record(id)).winner).toBe('adversary');
    expect(await teacher.act({ type: 'end', run: 1 })).toEqual(OK);
    await teacher.sees({ debriefs: [{ games: { unfinished: 0 } }] });

    expect(await b.kill('SIGTERM')).toEqual([0, null]);
    expect(a.output() + b.output()).not.toContain(`:${url.password}@`);
  });
});
