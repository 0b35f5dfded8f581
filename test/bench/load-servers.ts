import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { Server } from 'socket.io';

/** Answers each message from the parent with what the process has used. */
const REPORT_USAGE = `data:text/javascript,import {isMainThread} from 'node:worker_threads';
if (isMainThread) process.on('message', () => process.send(process.resourceUsage())).channel.unref();`;

export type Served = Awaited<ReturnType<typeof launch>>;

/** Starts a Node program whose first line of output has its URL. */
export async function launch(args: string[]) {
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exit = once(child, 'exit');
  process.once('exit', () => child.kill());
  const [line] = await Promise.race([once(createInterface(child.stdout!), 'line'), exit]);
  const url = /http:\/\/[\d.]+:\d+/.exec(line)?.[0];
  if (!url) throw new Error(`${args[0]} did not start.`);
  return {
    url,
    async usage() {
      child.send('usage');
      const [{ userCPUTime, systemCPUTime, maxRSS }] = await once(child, 'message');
      return { micros: userCPUTime + systemCPUTime, megabytes: Math.round(maxRSS / 1024) };
    },
    async stop() {
      child.kill();
      await exit;
    },
  };
}

export function launchNode(db: string) {
  return launch([...'dist/server/cli.js serve --host 127.0.0.1 --port 0 --db'.split(' '), db]);
}

/** Sends the same messages as batchgame, and neither checks nor saves. It runs until it is killed. */
export async function relay() {
  const http = createServer();
  new Server(http).on('connection', (socket) => {
    socket.on('join', ({ game }, acknowledge) => {
      void socket.join(game);
      acknowledge({ ok: true });
    });
    socket.on('move', (event, acknowledge) => {
      socket.nsp.to(event.game).emit('moved', event);
      acknowledge({ ok: true });
    });
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  console.log(`http://127.0.0.1:${(http.address() as AddressInfo).port}`);
  await once(http, 'close');
}
