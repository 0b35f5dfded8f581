import { join } from 'node:path';
import { io } from 'socket.io-client';
import { expect, test } from 'vitest';
import { serveProcess } from '../support/served.ts';
import { scratchFolder, serverForTest } from '../support/server.ts';
import { OK, request } from './support.ts';

test('the command prints its URL, and an acknowledged move outlives a kill', async () => {
  const db = join(scratchFolder(), 'games.db');
  const before = await serverForTest({ db });
  const { id, tokens } = await before.create();
  await before.close();

  const { child, ended, url } = serveProcess(db);
  const socket = io(await url(), { reconnection: false });
  await socket.emitWithAck('join', { game: id, token: tokens.adversary });
  expect(await socket.emitWithAck('move', { game: id, seq: 0, move: request(1) })).toEqual(OK);
  child.kill('SIGKILL');
  await ended;
  expect((await (await serverForTest({ db })).record(id)).moves).toEqual([request(1)]);
});

test('a busy port ends the command with one plain line', async () => {
  const { port } = await serverForTest();
  const { output, ended } = serveProcess(join(scratchFolder(), 'games.db'), port);
  expect(await ended).toEqual([2, null]);
  expect(output.stderr).toMatch(new RegExp(`^error: Port ${port} is in use\\..*\n$`));
});
