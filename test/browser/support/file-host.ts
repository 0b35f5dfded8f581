import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface HostHabits {
  /**
   * What it does with a folder's address. By default it sends the index.html, and redirects an
   * address with no final slash to one that has it and has lost its query.
   */
  readonly folders?: 'no-redirect' | 'not-found';
  /** The file that it sends with the status 404. */
  readonly notFound?: string;
}

/** Serves a folder with as little as a host can do, until the test ends. */
export async function fileHost(root: string, { folders, notFound }: HostHabits = {}) {
  /** The addresses that were asked for in vain. */
  const missed: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    const found = (path: string) => statSync(path, { throwIfNoEntry: false });
    const send = (status: number, file: string) =>
      response
        .writeHead(status, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
    let file = join(root, decodeURIComponent(pathname));
    if (found(file)?.isDirectory() && folders !== 'not-found') {
      if (!folders && !pathname.endsWith('/')) {
        return response.writeHead(301, { location: `${pathname}/` }).end();
      }
      file = join(file, 'index.html');
    }
    if (found(file)?.isFile()) return send(200, file);
    missed.push(url);
    return notFound ? send(404, join(root, notFound)) : response.writeHead(404).end('Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, missed, stop };
}

/** Serves a folder with `python3 -m http.server` until the test ends, and gives its address. */
export async function pythonHost(root: string) {
  const args = ['-u', '-m', 'http.server', '--bind', '127.0.0.1', '0'];
  const server = spawn('python3', args, { cwd: root, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void server.kill());
  const [line] = await once(createInterface(server.stdout), 'line');
  return /http:\/\/[\d.:]+/.exec(line)![0];
}
