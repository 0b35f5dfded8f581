// Vite serves the client with hot reloading, and passes the rest to a server that restarts whenever
// its build changes. Arguments go to `batchgame serve`, except that --port is Vite's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer as createListener } from 'node:net';
import { parseArgs } from 'node:util';
import { ensureInstalled, ROOT } from './project.js';

ensureInstalled({ dev: true });
process.chdir(ROOT);
const { build, createServer } = await import('vite');

async function freePort() {
  const listener = createListener().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (listener.address());
  await once(listener.close(), 'close');
  return port;
}

const { values } = parseArgs({ options: { port: { type: 'string' } }, strict: false });
const port = await freePort();
const serve = ['serve', ...process.argv.slice(2), '--host', '127.0.0.1', '--port', `${port}`];

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;
async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
}

const target = `http://127.0.0.1:${port}`;
const client = await createServer({
  configFile: 'config/vite.client.ts',
  clearScreen: false,
  // The pages find the site's root through the tag that the server adds to a built page.
  plugins: [{ name: 'base', transformIndexHtml: () => [{ tag: 'base', attrs: { href: '/' } }] }],
  server: {
    port: Number(values.port ?? 3000),
    proxy: { '^/(api/|healthz|metrics)': { target }, '/socket.io/': { target, ws: true } },
  },
});

const watcher = /** @type {import('vite').Rolldown.RolldownWatcher} */ (
  await build({ configFile: 'config/vite.server.ts', logLevel: 'warn', build: { watch: {} } })
);
let restarts = Promise.resolve();
watcher.on('event', ({ code }) => {
  if (code !== 'BUNDLE_END') return;
  restarts = restarts.then(stopServer).then(() => {
    console.log(server ? 'Restarting the server.' : 'Starting the server.');
    // Its own greeting would name the port behind the proxy.
    server = spawn(process.execPath, ['dist/server/cli.js', ...serve], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  });
});

// Vite exits by itself on some signals, so the server is stopped on the way out, whatever the cause.
process.on('exit', () => server?.kill());
process.on('SIGINT', () => process.exit(130));
await client.listen();
client.printUrls();
