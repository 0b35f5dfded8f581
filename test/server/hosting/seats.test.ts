import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { eventually } from '../../support/server.ts';
import { OK, refusal, request, resign, serve, serverForFile } from '../../support/moves.ts';

const server = await serverForFile();

async function listed(id: string) {
  const { games } = await (await server.get('/api/games')).json();
  return games.find((game) => game.id === id);
}

describe('tokens', () => {
  test('a second tab shares the seat, which is present until the last tab goes', async () => {
    const { id, tokens, adversary, player } = await server.seated();
    await adversary.move(id, 0, request(1));
    const tab = await server.enter(id, tokens.player);
    expect(tab.joined).toMatchObject({ side: 'player', record: { moves: [request(1)] } });
    expect(await player.send('leave', { game: id })).toEqual(OK);
    expect(await player.move(id, 1, serve(1))).toMatchObject(refusal('not-seated'));
    expect(await tab.move(id, 1, serve(1))).toEqual(OK);
    expect(tab.heard.table.at(-1)?.seats.player.present).toBe(true);
    tab.socket.close();
    await eventually(() =>
      expect(adversary.heard.table.at(-1)?.seats.player).toEqual({
        bot: null,
        taken: true,
        present: false,
      }),
    );
    expect(player.heard.moved).toHaveLength(1);
  });

  test("a wrong token, or another game's, is refused and joins nothing", async () => {
    const [{ id, adversary }, other] = [await server.seated(), await server.create()];
    const client = server.connect();
    for (const token of ['', 'wrong', other.tokens.player]) {
      expect(await client.send('join', { game: id, token })).toMatchObject(refusal('not-seated'));
    }
    await adversary.move(id, 0, request(1));
    expect(await client.move(id, 1, serve(1))).toMatchObject(refusal('not-seated'));
    expect(client.heard.moved).toEqual([]);
  });

  test('no token is in the data file, a record or anything sent to a socket', async () => {
    const { id, tokens, adversary, player } = await server.seated();
    await player.move(id, 0, resign('player'));
    for (const side of [adversary, player]) await side.send('rematch', { game: id });
    const folder = dirname(server.db);
    const everything = [
      ...readdirSync(folder).map((file) => readFileSync(join(folder, file), 'latin1')),
      JSON.stringify([await server.record(id), adversary.joined, adversary.heard, player.heard]),
    ].join();
    expect(everything).toContain(id);
    for (const token of Object.values(tokens)) expect(everything.includes(token)).toBe(false);
  });
});

test('spectators are counted as they come and go', async () => {
  const { id, player } = await server.seated();
  const crowd = await Promise.all([1, 2, 3].map(() => server.enter(id)));
  expect(crowd[0].joined.side).toBeNull();
  await eventually(() => expect(player.heard.table.at(-1)?.spectators).toBe(3));
  crowd[0].socket.close();
  await eventually(() => expect(player.heard.table.at(-1)?.spectators).toBe(2));
});

describe('the public list', () => {
  test('one of many takes the open seat, and the invite link stops working', async () => {
    const { id, tokens } = await server.create({ open: 'player' });
    const entry = { id, name: 'triangle', q: 2, k: 2, n: 3, model: 'async', t: 2, side: 'player' };
    expect(await listed(id)).toEqual(entry);
    const acks = await Promise.all([1, 2, 3].map(() => server.connect().send('sit', { game: id })));
    expect(acks.map((ack) => ack.error?.code ?? 'ok').sort()).toEqual([
      'not-open',
      'not-open',
      'ok',
    ]);
    const { joined } = await server.enter(id, acks.find(({ ok }) => ok).token);
    expect(joined).toMatchObject({ side: 'player', table: { open: null } });
    expect(await listed(id)).toBeUndefined();
    const invited = await server.connect().send('join', { game: id, token: tokens.player });
    expect(invited).toMatchObject(refusal('not-seated'));
  });

  test('it leaves out private games, seats taken by invite and games that ended', async () => {
    const secret = await server.create();
    const invited = await server.seated({ open: 'player' });
    const ended = await server.create({ open: 'player' });
    const quitter = await server.enter(ended.id, ended.tokens.adversary);
    await quitter.move(ended.id, 0, resign('adversary'));
    for (const { id } of [secret, invited, ended]) {
      expect(await listed(id)).toBeUndefined();
      expect(await server.connect().send('sit', { game: id })).toMatchObject({ ok: false });
    }
  });
});

describe('rematch', () => {
  test('it needs both people, is made once, and each token opens the other side', async () => {
    const { id, tokens, adversary, player } = await server.seated({ budget: 7, hints: true });
    const offer = (client) => client.send('rematch', { game: id });
    expect(await offer(player)).toMatchObject(refusal('not-over'));
    await player.move(id, 0, resign('player'));
    expect(await offer(await server.enter(id))).toMatchObject(refusal('not-seated'));
    expect(await offer(player)).toEqual({ ok: true, game: null });
    const { game } = await offer(adversary);
    expect(await offer(player)).toEqual({ ok: true, game });
    expect(player.heard.table.at(-1)?.rematch).toEqual({ offered: ['adversary', 'player'], game });
    expect((await server.enter(game, tokens.player)).joined).toMatchObject({
      side: 'adversary',
      record: { moves: [], budget: 7 },
      table: { hints: true, name: 'triangle', rematch: { offered: [], game: null } },
    });
  });

  test.each([
    ['perfect', 'perfect'],
    ['smallest', 'random'],
  ])('the bot %s agrees at once, and %s opens as the adversary', async (player, bot) => {
    const { id, tokens } = await server.create({ player });
    const person = await server.enter(id, tokens.adversary);
    await person.move(id, 0, resign('adversary'));
    const { game } = await person.send('rematch', { game: id });
    const { joined } = await server.enter(game, tokens.adversary);
    expect(joined).toMatchObject({ side: 'player', table: { seats: { adversary: { bot } } } });
    await eventually(async () => expect((await server.record(game)).moves).toHaveLength(1));
  });
});

test('hints are for seats only, while they are on, and everyone sees the switch', async () => {
  const { id, adversary, player } = await server.seated();
  const watcher = await server.enter(id);
  expect(await player.send('hint', { game: id })).toMatchObject(refusal('hints-off'));
  expect(await watcher.send('hints', { game: id, on: true })).toMatchObject(refusal('not-seated'));
  expect(await adversary.send('hints', { game: id, on: true })).toEqual(OK);
  await eventually(() => expect(player.heard.table.at(-1)?.hints).toBe(true));
  expect(await watcher.send('hint', { game: id })).toMatchObject(refusal('not-seated'));
  const hint = await adversary.send('hint', { game: id });
  expect(hint).toMatchObject({ seq: 0, advice: { value: { winner: 'adversary', distance: 4 } } });
  expect(hint.advice.moves.map(({ move }) => move)).toEqual([request(1), request(2)]);
  await player.send('hints', { game: id, on: false });
  expect(await adversary.send('hint', { game: id })).toMatchObject(refusal('hints-off'));
});
