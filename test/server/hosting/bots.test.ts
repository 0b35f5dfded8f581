import { expect, test } from 'vitest';
import { eventually, serverForTest } from '../../support/server.ts';
import { OK, refusal, request, serve, serverForFile } from '../../support/moves.ts';

const server = await serverForFile();

async function playedOut(settings) {
  const { id, tokens } = await server.create(settings);
  expect(tokens).toEqual({});
  return eventually(async () => {
    const record = await server.record(id);
    expect(record.winner).not.toBeNull();
    return record;
  });
}

test.each([
  ['triangle', 'online', 2, 'player'],
  ['triangle', 'async', 2, 'adversary'],
  ['triangle', 'strong', 2, 'adversary'],
  ['simplex-3', 'batch', 4, 'player'],
  ['simplex-3', 'online', 4, 'adversary'],
  ['simplex-3-plus', 'async', 3, 'player'],
])('between perfect bots, %s %s t=%i goes to the %s', async (code, model, t, winner) => {
  const record = await playedOut({ code, model, t, adversary: 'perfect', player: 'perfect' });
  expect(record.winner).toBe(winner);
});

test.each([
  [3, 'player'],
  [4, 'adversary'],
])('with a budget of %i against a distance of 4, the %s wins', async (budget, winner) => {
  const record = await playedOut({ budget, adversary: 'perfect', player: 'perfect' });
  expect(record).toMatchObject({ budget, winner });
});

test('a seed fixes the game', async () => {
  const game = { code: 'replication-4x3', t: 3, adversary: 'random', player: 'random' };
  const [a, b, c] = await Promise.all([1, 1, 2].map((seed) => playedOut({ ...game, seed })));
  expect(a.moves).toEqual(b.moves);
  expect(a.moves).not.toEqual(c.moves);
});

test('a bot answers a person without the pause that it keeps against a bot', async () => {
  const slow = await serverForTest({ botPaceMs: 3_600_000 });
  const bots = await slow.create({ adversary: 'random', player: 'smallest' });
  const { id, tokens } = await slow.create({ player: 'smallest' });
  const person = await slow.enter(id, tokens.adversary);
  expect(await person.move(id, 0, request(2))).toEqual(OK);
  await eventually(() =>
    expect(person.heard.moved[1]).toEqual({ game: id, seq: 1, move: serve(2) }),
  );
  expect((await slow.record(bots.id)).moves).toEqual([]);
  expect(await person.move(id, 2, serve(1))).toMatchObject(refusal('not-seated'));
});

test('the table has the verdict', async () => {
  const verdictOf = async (settings) => (await server.seated(settings)).player.joined.table.verdict;
  expect(await verdictOf({})).toEqual({ winner: 'adversary', distance: 4 });
  expect(await verdictOf({ model: 'online' })).toEqual({ winner: 'player', distance: null });
});

test('an unsolved game has a budget of 6t, no verdict, and a bot that still moves', async () => {
  const hurried = await serverForTest({ solverSeconds: 0 });
  const { id, tokens } = await hurried.create({ code: 'simplex-6', t: 18, adversary: 'perfect' });
  const { joined } = await hurried.enter(id, tokens.player);
  expect(joined).toMatchObject({ record: { budget: 108 }, table: { verdict: { winner: null } } });
  await eventually(async () => expect((await hurried.record(id)).moves).toHaveLength(1));
});
