import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NetworkProxy } from '../support/proxy.ts';
import { scratchFolder, serverForTest } from '../support/server.ts';
import { downloadCertificate, renameAssets } from './support/next-build.ts';
import { PHONE, serve } from './support/play.ts';
import { describeSite, press, see } from './support/site.ts';

describeSite('a tab left open over an upgrade', (site) => {
  site.tolerated = /^Requested http:\/\/127|WebSocket|Failed to load|Refused to apply/;

  /** A server with its own copy of the build, and a page that reaches it through a proxy. */
  async function installation(basePath = '/games-site') {
    const folder = scratchFolder();
    const assets = join(folder, 'assets');
    cpSync('dist/client', folder, { recursive: true });
    const server = await serverForTest({ clientFolder: folder, basePath });
    const proxy = await NetworkProxy.to(server.port);
    const page = await site.person(PHONE);
    const seen = { loads: 0 };
    page.on('request', (request) => request.isNavigationRequest() && seen.loads++);

    function upgrade() {
      renameAssets(folder);
      proxy.cut();
    }

    const remove = (pattern: RegExp) => {
      for (const name of readdirSync(assets)) if (pattern.test(name)) rmSync(join(assets, name));
    };
    const open = (path: string) => page.goto(new URL(`${basePath}/${path}`, proxy.url).href);
    const emptyCache = async () =>
      (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    return { server, page, seen, open, upgrade, remove, emptyCache };
  }

  it('keeps a hosted game, whose hints need a worker that is gone', async () => {
    const { server, page, seen, open, upgrade } = await installation();
    const { id, tokens } = await server.create({ model: 'strong', t: 1 });
    await open(`games/${id}#token=${tokens.player}`);
    await see(page, 'Player You');
    upgrade();
    await page.getByLabel('Hints for both sides').click();
    await see(page, 'Use the solver’s menu');
    expect(seen.loads).toBe(1);
  });

  it('keeps the moves of a lesson, and waits for a server that is still away', async () => {
    const { page, seen, open, upgrade } = await installation();
    await open('learn?lesson=change-sides');
    await see(page, 'Request a');
    await page.context().setOffline(true);
    upgrade();
    await press(page, 'Request a');
    await see(page, 'The solver cannot load: the server is out of reach.');
    await page.context().setOffline(false);
    await see(page, 'Job 1');
    await press(page, 'Request a');
    await see(page, 'Job 2');
    expect(seen.loads).toBe(1);
  });

  it('marks the answer to a puzzle, which needs a part of the worker that is gone', async () => {
    const { page, seen, open, upgrade } = await installation();
    await open('puzzles/v1-break-easy-1');
    await see(page, 'Request a');
    upgrade();
    await press(page, 'Request a');
    await see(page, /^(That loses|Too slow|That keeps the win)/);
    expect(seen.loads).toBe(1);
  });

  it('keeps its place in a review', async () => {
    const { server, page, seen, open, upgrade, emptyCache } = await installation('');
    const { id, adversary, player } = await server.seated({ model: 'online' });
    await adversary.move(id, 0, { type: 'request', symbol: 1 });
    await player.move(id, 1, { type: 'serve', columns: [2, 3] });
    await adversary.move(id, 2, { type: 'request', symbol: 2 });
    await open(`review?game=${id}`);
    await press(page, 'Go to the mistake');
    upgrade();
    await emptyCache();
    await press(page, 'Try again');
    await serve(page, 1);
    await see(page, 'That keeps the win.');
    expect(seen.loads).toBe(1);
  });

  it('keeps the matrix in the lab over two upgrades', async () => {
    const { page, seen, open, upgrade } = await installation();
    await open('lab?code=triangle');
    await see(page, 'All six levels are exact.');
    await press(page, 'Add column');
    await press(page, 'a in server 4: 0');
    upgrade();
    await page.getByRole('radio', { name: 'Graph', exact: true }).check();
    await see(page, 'An edge joins a symbol');
    upgrade();
    await downloadCertificate(page);
    expect(page.url()).toContain('rows=1011,0110');
    expect(seen.loads).toBe(1);
  });

  it('loads the new build for a page whose file is gone', async () => {
    const { page, seen, open, upgrade } = await installation();
    await open('learn');
    await see(page, 'Another way to the same file');
    upgrade();
    await press(page, 'More');
    await page.getByRole('link', { name: 'Lab', exact: true }).click();
    await see(page, 'All six levels are exact.');
    expect(seen.loads).toBe(2);
  });

  it('does not reload for a file that the present build lacks', async () => {
    const { page, seen, open, remove } = await installation();
    remove(/^LabPage|^worker/);
    await open('lab');
    await see(page, 'This page did not load');
    await open('puzzles');
    await see(page, 'The solver stopped: its module could not be loaded.');
    expect(seen.loads).toBe(2);
  });

  it('reloads only once where two builds answer in turn', async () => {
    const { page, seen, open, remove } = await installation();
    remove(/^LabPage/);
    await page.route('**/games-site/', (route) =>
      route.fulfill({ body: '<script src="./assets/index-other.js"></script>' }),
    );
    await open('lab').catch(() => {});
    await see(page, 'This page did not load');
    expect(seen.loads).toBe(2);
  });
});
