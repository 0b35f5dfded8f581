import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { io } from 'socket.io-client';
import { onTestFinished } from 'vitest';
import { eventually } from './server.ts';

/** The built `serve` as a process of its own, killed when the current test ends. */
export function serveProcess(db: string, port = 0, nodeFlags: string[] = []) {
  const flags = ['--host', '127.0.0.1', '--port', `${port}`, '--db', db];
  const child = spawn(process.execPath, [...nodeFlags, 'dist/server/cli.js', 'serve', ...flags]);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close');
  async function kill() {
    child.kill('SIGKILL');
    await ended;
  }
  onTestFinished(kill);
  const url = () => eventually(() => /http:\S+(?=\n)/.exec(output.stdout)![0]);

  async function connect() {
    const socket = io(await url(), {
      transports: ['websocket'],
      forceNew: true,
      reconnection: false,
    });
    onTestFinished(() => void socket.close());
    return socket;
  }
  return { child, output, ended, url, kill, connect };
}

/** `npm start` in a process group of its own, which is killed when the current test ends. */
export async function npmStart(db: string, port = 0) {
  const flags = ['--host', '127.0.0.1', '--port', `${port}`, '--db', db];
  const npm = spawn('npm', ['start', '--', ...flags], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(npm, 'close');
  onTestFinished(() => void (npm.stdout.closed || process.kill(-npm.pid!, 'SIGKILL')));
  let printed = '';
  npm.stdout.on('data', (chunk) => (printed += chunk));
  const url = await eventually(() => /http:\S+(?=\n)/.exec(printed)![0]);
  return { pid: npm.pid!, ended, url };
}
