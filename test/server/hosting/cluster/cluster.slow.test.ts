import { expect, test } from 'vitest';
import { openClass, study } from '../../../support/classroom.ts';
import { cableTo, describePostgres, query, scratchDatabase } from '../../../support/postgres.ts';
import { eventually, serverForTest, type Client } from '../../../support/server.ts';
import { OK, refusal, request, resign, serve } from '../../../support/moves.ts';

async function twoNodes() {
  const db = await scratchDatabase();
  const [a, b] = await Promise.all([serverForTest({ db }), serverForTest({ db })]);
  return { db, a, b };
}

const seesTable = (client: Client, part: object) =>
  eventually(() => expect(client.heard.table.at(-1)).toMatchObject(part));
const hears = (client: Client, ...moves: object[]) =>
  eventually(() => expect(client.heard.moved.map(({ move }) => move)).toEqual(moves));

describePostgres('two nodes', () => {
  test('seats, spectators, hints, moves and a rematch reach the other node', async () => {
    const { a, b } = await twoNodes();
    const { id: game, tokens } = await a.create();
    const adversary = await a.enter(game, tokens.adversary);
    const player = await b.enter(game, tokens.player);
    await Promise.all([a.enter(game), b.enter(game)]);
    const here = { taken: true, present: true };
    for (const client of [adversary, player]) {
      await seesTable(client, { seats: { adversary: here, player: here }, spectators: 2 });
    }
    await player.send('hints', { game, on: true });
    await seesTable(adversary, { hints: true });
    await adversary.move(game, 0, request(1));
    await player.move(game, 1, resign('player'));
    for (const client of [adversary, player]) await hears(client, request(1), resign('player'));
    await adversary.send('rematch', { game });
    const rematch = await player.send('rematch', { game });
    await seesTable(adversary, { rematch: { game: rematch.game } });
    await b.close();
    await seesTable(adversary, { seats: { player: { present: false } }, spectators: 1 });
  });

  test('what no node announced is found in the store', async () => {
    const { db, a } = await twoNodes();
    const { id, player } = await a.seated();
    const { teacher } = await openClass(a, 0, {});
    const [first, second] = [request(1), serve(1)].map((move) => JSON.stringify(move));
    await query(
      db,
      `insert into moves values ('${id}', 0, '${first}', 'player'), ('${id}', 1, '${second}', 'adversary')`,
    );
    await hears(player, request(1), serve(1));
    await query(db, 'update games set hints = 1');
    await seesTable(player, { hints: true });
    await query(db, 'update classes set paused_at = 1, revision = revision + 1');
    await teacher.sees({ paused: true });
    const unfollowed = await a.create();
    await query(db, 'delete from games');
    expect((await a.get(`/api/games/${unfollowed.id}`)).status).toBe(404);
  });

  test('attendance, votes, a pause, removal and deletion reach the other node', async () => {
    const { a, b } = await twoNodes();
    const room = await openClass(a, 1, { format: 'vote', side: 'adversary' });
    const { teacher, students } = room;
    const far = await study(b, await room.enrol());
    await teacher.sees({ students: [{ present: true }, { present: true }] });
    await room.start();
    const [near, game] = await Promise.all(
      [students[0], far].map((it) => it.sit({ watching: true })),
    );
    await teacher.act({ type: 'set', paused: true });
    await far.sees({ paused: true });
    expect(await game.vote(0, request(2))).toMatchObject(refusal('paused'));
    await teacher.act({ type: 'set', paused: false, clock: 600 });
    await eventually(() => expect(far.last('clock').leftMs).toBeGreaterThan(0));
    await near.vote(0, request(2));
    await teacher.sees({ ballot: { seq: 0, voters: 2, tally: [{ votes: 1 }] } });
    await game.vote(0, request(2));
    await eventually(() =>
      expect(far.heard.moved).toMatchObject([{ move: request(2) }, { seq: 1 }]),
    );
    const other = await study(b, await room.enrol());
    await teacher.act({ type: 'remove', student: far.id, ban: true });
    await eventually(() => expect(far.last('class-closed').reason).toBe('banned'));
    await teacher.act({ type: 'delete' });
    await eventually(() => expect(other.last('class-closed').reason).toBe('deleted'));
    await eventually(async () => expect((await b.get(`/api/games/${game.id}`)).status).toBe(404));
  });

  test('a node that loses the database refuses moves, and goes on when it is back', async () => {
    const db = await scratchDatabase();
    const cable = await cableTo(db);
    const [a, b] = [await serverForTest({ db: cable.url }), await serverForTest({ db })];
    const { id, tokens } = await a.create();
    const adversary = await a.enter(id, tokens.adversary);
    const [tab, player] = [await b.enter(id, tokens.adversary), await b.enter(id, tokens.player)];
    cable.cut();
    expect(await adversary.move(id, 0, request(2))).toMatchObject(refusal('store-down'));
    await tab.move(id, 0, request(1));
    await player.move(id, 1, serve(1));
    cable.mend();
    await hears(adversary, request(1), serve(1));
    expect(await adversary.move(id, 2, request(2))).toEqual(OK);
    await hears(player, request(1), serve(1), request(2));
    // Only a message tells of a spectator, so the node listens again.
    await b.enter(id);
    await seesTable(adversary, { spectators: 1 });
    cable.cut();
    await a.close();
  });

  test('a database from a later version is refused, without its password', async () => {
    const url = new URL(await scratchDatabase());
    url.password ||= 'sesame';
    await (await serverForTest({ db: url.href })).close();
    await query(url.href, `insert into kysely_migration values ('999-later', '2999-01-01')`);
    await expect(serverForTest({ db: url.href })).rejects.toThrow(
      `at ${url.protocol}//${url.host}${url.pathname}: it was written by a newer version`,
    );
  });
});
