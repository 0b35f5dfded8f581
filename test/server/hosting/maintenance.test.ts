import Database from 'libsql';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HostedGame } from '../../../server/hosting/games/hosted-game.ts';
import { openClass } from '../../support/classroom.ts';
import { eventually, scratchFolder, serverForTest } from '../../support/server.ts';
import { OK, request, resign } from '../../support/moves.ts';

const DAY_MS = 86_400_000;

test('an idle game leaves memory and comes back, but not one that is followed or has a bot to move', async () => {
  const closed = vi.spyOn(HostedGame.prototype, 'close');
  onTestFinished(() => closed.mockRestore());
  const left = () => closed.mock.contexts.map((game) => (game as { id: string }).id);
  const server = await serverForTest({ idleSeconds: 0.02, botPaceMs: 3_600_000 });
  const bots = await server.create({ adversary: 'random', player: 'random' });
  const { id, tokens, adversary, player } = await server.seated();
  const watcher = await server.enter(id);
  await adversary.move(id, 0, request(1));
  for (const { socket } of [adversary, player]) socket.close();
  closed.mockClear();

  const idle = await server.create();
  await eventually(() => expect(left()).toContain(idle.id));
  expect(left()).not.toContain(id);
  watcher.socket.close();
  await eventually(() => expect(left()).toContain(id));
  expect(left()).not.toContain(bots.id);
  const back = await server.enter(id, tokens.player);
  expect(back.joined.record.moves).toEqual([request(1)]);
  expect(await back.move(id, 1, resign('player'))).toEqual(OK);
});

test('games expire by their last visit, finished ones later, and those of a class not alone', async () => {
  const db = join(scratchFolder(), 'games.db');
  const before = await serverForTest({ db });
  const game = async (finished: boolean) => {
    const { id, adversary } = await before.seated();
    if (finished) await adversary.move(id, 0, resign('adversary'));
    return id;
  };
  const [stale, visited, finished, ancient] = await Promise.all(
    [false, false, true, true].map(game),
  );
  const room = await openClass(before, 1, { side: 'adversary' });
  await room.start();
  const lesson = (await room.students[0].sit()).id;
  await before.close();

  const database = new Database(db);
  onTestFinished(() => void database.close());
  const ago = (days: number) => Date.now() - days * DAY_MS;
  database.exec(`delete from visits; update games set created_at = ${ago(200)};
    insert into visits values ('${visited}', ${ago(9)}), ('${stale}', ${ago(11)}), ('${finished}', ${ago(99)})`);
  const server = await serverForTest({ db, keepDays: 10, keepFinishedDays: 100 });
  const column = (query: string) => database.prepare(query).pluck().all().sort();
  await eventually(() =>
    expect(column('select id from games')).toEqual([visited, finished, lesson].sort()),
  );
  expect(column('select game from moves')).toEqual([finished]);
  expect((await server.record(ancient)).error.code).toBe('unknown-game');

  await server.record(finished);
  await eventually(() =>
    expect(column(`select game from visits where at > ${ago(1)}`)).toEqual([finished]),
  );
});
