import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, scratchFolder, serverForTest } from '../support/server.ts';
import { OK, request } from './support.ts';

function serve(db: string, port = 0) {
  const flags = ['--host', '127.0.0.1', '--port', `${port}`, '--db', db];
  const child = spawn(process.execPath, ['dist/server/cli.js', 'serve', ...flags]);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  const url = () => eventually(() => /http:\S+(?=\n)/.exec(output.stdout)![0]);
  return { child, output, ended, url };
}

test('the command prints its URL, and an acknowledged move outlives a kill', async () => {
  const db = join(scratchFolder(), 'games.db');
  const before = await serverForTest({ db });
  const { id, tokens } = await before.create();
  await before.close();

  const { child, ended, url } = serve(db);
  const socket = io(await url(), { reconnection: false });
  await socket.emitWithAck('join', { game: id, token: tokens.adversary });
  expect(await socket.emitWithAck('move', { game: id, seq: 0, move: request(1) })).toEqual(OK);
  child.kill('SIGKILL');
  await ended;
  expect((await (await serverForTest({ db })).record(id)).moves).toEqual([request(1)]);
});

test('a busy port ends the command with one plain line', async () => {
  const { port } = await serverForTest();
  const { output, ended } = serve(join(scratchFolder(), 'games.db'), port);
  expect(await ended).toEqual([2, null]);
  expect(output.stderr).toMatch(new RegExp(`^error: Port ${port} is in use\\..*\n$`));
});
