import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readRecord } from '../../../shared/game/read-record.ts';
import { refusal, request, serve, serverForFile } from '../../support/moves.ts';
import { example } from './support.ts';

const server = await serverForFile();
const sit = (game, token) =>
  promisify(execFile)(process.execPath, [example('seat.js'), server.url, game, token]);

test('the example client plays a game to its end, and leaves', async () => {
  const { id, tokens } = await server.create({ adversary: 'perfect' });
  await sit(id, tokens.player);
  const record = await server.record(id);
  expect(record.winner).toBe('adversary');
  expect(readRecord(JSON.stringify(record)).value.record).toEqual(record);
});

test('two example clients play each other', async () => {
  const { id, tokens } = await server.create({ code: 'simplex-3' });
  await Promise.all([sit(id, tokens.player), sit(id, tokens.adversary)]);
  expect(await server.record(id)).toMatchObject({ winner: 'player' });
});

test('a seat is told the position and its legal moves', async () => {
  const { id: game, adversary, player } = await server.seated();
  await adversary.move(game, 0, request(1));
  expect(await player.send('turn', { game })).toEqual({
    ok: true,
    yours: true,
    turn: {
      version: 1,
      code: {
        q: 2,
        rows: [
          [1, 0, 1],
          [0, 1, 1],
        ],
      },
      k: 2,
      n: 3,
      model: 'async',
      t: 2,
      sets: 'all',
      budget: 12,
      side: 'player',
      seq: 1,
      position: { active: [], pending: [1], served: 0, spent: 1, menu: null, ending: null },
      legal: [serve(1), serve(2, 3)],
      capped: false,
      seed: expect.any(Number),
    },
  });
  expect(await adversary.send('turn', { game })).toMatchObject({ yours: false });
  expect(await (await server.enter(game)).send('turn', { game })).toMatchObject(
    refusal('not-seated'),
  );
});
