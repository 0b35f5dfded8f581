import { expect, test } from 'vitest';
import { sideOf, type Move } from '../../../shared/game/move.ts';
import { eventually } from '../../support/server.ts';
import {
  finish,
  OK,
  refusal,
  request,
  resign,
  serve,
  serverForFile,
  TRIANGLE_LOSS,
} from '../../support/moves.ts';

const server = await serverForFile();

async function played(moves: Move[], settings = {}) {
  const game = await server.seated(settings);
  for (const [seq, move] of moves.entries()) {
    expect(await game[sideOf(move)].move(game.id, seq, move)).toEqual(OK);
  }
  return game;
}

test('both sides hear every move of a game, and the record names the winner', async () => {
  const { id, adversary, player } = await played(TRIANGLE_LOSS);
  const events = TRIANGLE_LOSS.map((move, seq) => ({ game: id, seq, move }));
  for (const { heard } of [adversary, player]) {
    await eventually(() => expect(heard.moved).toEqual(events));
  }
  expect(await server.record(id)).toEqual({
    version: 1,
    code: {
      q: 2,
      rows: [
        [1, 0, 1],
        [0, 1, 1],
      ],
    },
    model: 'async',
    t: 2,
    sets: 'all',
    budget: 12,
    moves: TRIANGLE_LOSS,
    winner: 'adversary',
  });
});

test.each<[string, Move[]]>([
  ['online', [request(1), serve(1), request(2), serve(2)]],
  [
    'batch',
    [
      { type: 'batch', symbols: [1, 1] },
      { type: 'serve-batch', sets: [[1], [2, 3]] },
    ],
  ],
])('the player can win %s', async (model, moves) => {
  const { id } = await played(moves, { model });
  expect(await server.record(id)).toMatchObject({ moves, budget: null, winner: 'player' });
});

test('the adversary can beat a short menu', async () => {
  const moves: Move[] = [
    { type: 'menu', sets: [[1], [2]] },
    { type: 'pick', symbol: 1, columns: [1] },
    request(1),
  ];
  const { id } = await played(moves, { model: 'strong' });
  expect(await server.record(id)).toMatchObject({ moves, winner: 'adversary' });
});

test.each([
  ['bad-message', 0, 'watcher', 9, request(3)],
  ['bad-message', 1, 'player', 1, serve(2, 2)],
  ['not-seated', 0, 'watcher', 9, request(1)],
  ['not-seated', 0, 'stranger', 0, request(1)],
  ['not-seated', 0, 'player', 0, request(1)],
  ['not-seated', 1, 'player', 0, request(1)],
  ['not-seated', 0, 'player', 0, resign('adversary')],
  ['stale', 0, 'adversary', 1, request(1)],
  ['stale', 6, 'adversary', 0, request(2)],
  ['game-over', 6, 'adversary', 6, request(1)],
  ['game-over', 6, 'player', 6, resign('player')],
  ['not-your-turn', 1, 'adversary', 1, request(1)],
  ['too-many-active', 4, 'adversary', 4, request(1)],
  ['not-active', 4, 'adversary', 4, finish(2)],
  ['overlaps', 3, 'player', 3, serve(1)],
  ['not-recovering', 1, 'player', 1, serve(2)],
  ['not-minimal', 1, 'player', 1, serve(1, 2)],
] as const)(
  '%s: after %i moves, the %s sends at seq %i %j',
  async (code, length, who, seq, move) => {
    const game = await played(TRIANGLE_LOSS.slice(0, length));
    const senders = { ...game, watcher: await server.enter(game.id), stranger: server.connect() };
    expect(await senders[who].move(game.id, seq, move)).toMatchObject(refusal(code));
    expect((await server.record(game.id)).moves).toHaveLength(length);
  },
);

test('the sets option binds the player', async () => {
  const { id, player } = await played([request(1)], { sets: 1 });
  expect(await player.move(id, 1, serve(2, 3))).toMatchObject(refusal('not-allowed'));
});

test('a move sent twice at once is applied once, with its columns sorted', async () => {
  const { id, player } = await played([request(1)]);
  const acks = await Promise.all([
    player.move(id, 1, serve(3, 2)),
    player.move(id, 1, serve(2, 3)),
  ]);
  expect(acks).toEqual([OK, OK]);
  expect(player.heard.moved.map(({ move }) => move)).toEqual([request(1), serve(2, 3)]);
});

test('an old move sent again is acknowledged, even after the end', async () => {
  const game = await played(TRIANGLE_LOSS);
  for (const [seq, move] of TRIANGLE_LOSS.entries()) {
    expect(await game[sideOf(move)].move(game.id, seq, move)).toEqual(OK);
  }
  expect((await server.record(game.id)).moves).toEqual(TRIANGLE_LOSS);
});

test('a burst that was buffered offline takes effect in order', async () => {
  const { id, tokens } = await server.create();
  const client = server.connect();
  const acks = await Promise.all([
    client.send('join', { game: id, token: tokens.adversary }),
    client.send('join', { game: id, token: tokens.player }),
    ...TRIANGLE_LOSS.map((move, seq) => client.move(id, seq, move)),
  ]);
  expect(acks.filter(({ ok }) => !ok)).toEqual([]);
  expect((await server.record(id)).winner).toBe('adversary');
});

test('whoever joins in mid-game gets each move once, in the record or as an event', async () => {
  const { id, ...sides } = await server.seated();
  const watchers = [];
  for (const [seq, move] of TRIANGLE_LOSS.entries()) {
    const [watcher] = await Promise.all([
      server.enter(id),
      sides[sideOf(move)].move(id, seq, move),
    ]);
    watchers.push(watcher);
  }
  for (const { joined, heard } of watchers) {
    await eventually(() =>
      expect([...joined.record.moves, ...heard.moved.map(({ move }) => move)]).toEqual(
        TRIANGLE_LOSS,
      ),
    );
  }
});

test('a side may resign out of turn', async () => {
  const { id } = await played([resign('player')]);
  expect((await server.record(id)).winner).toBe('adversary');
});
