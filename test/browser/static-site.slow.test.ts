import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { siteFiles } from '../../server/static-site/files.ts';
import { writeSite } from '../../server/static-site/folder.ts';
import { batchgame } from '../server/cli/command.ts';
import { scratchFolder } from '../support/server.ts';
import { fileHost, pythonHost, type HostHabits } from './support/file-host.ts';
import { downloadCertificate, renameAssets } from './support/next-build.ts';
import { fillForm, serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const PATH = '/~ada/coding%20theory/game';
/** As over plain http. */
const NO_WORKER = { serviceWorkers: 'block' } as const;
const POLL = { timeout: 30_000 };
const LAB_DONE = 'All six levels are exact.';

async function writeWithCommand(root: string, path = PATH, ...options: string[]) {
  const out = join(root, decodeURIComponent(path));
  expect(await batchgame(['site', '--out', out, ...options])).toMatchObject({ status: 0 });
  return out;
}

async function uploadNextBuild(out: string) {
  const client = scratchFolder();
  cpSync('dist/client', client, { recursive: true });
  renameAssets(client);
  expect(await writeSite(out, siteFiles(client))).toMatchObject({ ok: true });
}

const go = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name }).click();
const buildOf = (page: Page) => page.locator('meta[name=batchgame-static]').getAttribute('content');
const cachesOf = (page: Page) => page.evaluate(() => caches.keys());
const savedOffline = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), POLL)
    .toBe('activated');

/** Looks for a new upload now, as the browser does soon after a visit. Gives how that ended. */
function update(page: Page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active!;
    while (!['activated', 'redundant'].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    }
    return worker.state;
  });
}

async function reloadKeeps(page: Page, text: string | RegExp) {
  await see(page, text);
  const address = page.url();
  await page.reload();
  await see(page, text);
  expect(page.url()).toBe(address);
}

/** Opens a puzzle by the address that a server gave it, which is no file's. */
async function answerOldPuzzle(page: Page) {
  await page.goto('puzzles/v1-break-easy-1');
  await press(page, 'Request a');
  await see(page, /^(That loses|Too slow|That keeps the win)/);
}

/** Uses every part of the site, and reloads each. */
async function useEverything(page: Page) {
  await page.getByRole('link', { name: 'Play a first game' }).click();
  await reloadKeeps(page, 'Another way to the same file');
  await serve(page, 1);
  await serve(page, 2, 3);
  await page.getByRole('link', { name: /Next: / }).waitFor();

  await go(page, 'Play');
  await fillForm(page, 'triangle', 2, 'Online', 'Adversary');
  await press(page, 'Start the game');
  await press(page, 'Request a');
  await reloadKeeps(page, '1 of 2 served');
  await press(page, 'Request b');
  await page.getByRole('link', { name: /^Review/ }).click();
  await page.waitForURL(/review\/#/);
  await page.reload();
  await press(page, 'Last position');

  await go(page, 'Puzzles');
  await page.getByRole('button', { name: /^Server 1,/ }).waitFor();

  await go(page, 'Lab');
  await see(page, LAB_DONE);
  await press(page, 'Add column');
  await page.waitForURL(/lab\/\?q=2&rows=/);
  await reloadKeeps(page, LAB_DONE);
  await downloadCertificate(page);

  await go(page, 'Bots');
  await reloadKeeps(page, 'The adversary beats smallest in 5 moves.');
  await page.getByText('Change the line-up').click();
  await page.getByLabel('Games a pair').fill('1');
  await press(page, 'Run the tournament');
  await see(page, /Finished: \d+ games/);
}

describeSite('the static site', (site) => {
  site.tolerated = /Service Worker registration blocked by Playwright/;

  async function hosted(habits: HostHabits = {}, options: BrowserContextOptions = {}) {
    const root = scratchFolder();
    const out = await writeWithCommand(root);
    const host = await fileHost(root, habits);
    const page = await site.person({ baseURL: `${host.url}${PATH}/`, ...options });
    return { root, out, host, page };
  }

  it('works on a host whose redirects drop the query, and asks for nothing but its files', async () => {
    const { host, page } = await hosted({}, NO_WORKER);
    page.on('websocket', (socket) => site.complaints.push(`Opened ${socket.url()}`));
    await page.goto('');
    await useEverything(page);
    for (const address of ['', 'learn/', 'puzzles/', 'review/']) {
      await page.goto(address);
      await page.locator('main a[href]').first().waitFor();
      const links = await page.evaluate(() => [...document.links].map((link) => link.pathname));
      expect(
        links.filter((link) => !link.endsWith('/')),
        `on "${address}"`,
      ).toEqual([]);
    }
    expect(host.missed).toEqual([]);
  });

  it.each([
    ['no-redirect', 'lab?code=triangle'],
    ['not-found', 'lab/index.html?code=triangle'],
  ] as const)('works where a folder gets %s', async (folders, address) => {
    const { host, page } = await hosted({ folders }, NO_WORKER);
    await page.goto(address);
    await reloadKeeps(page, LAB_DONE);
    expect(page.url()).toContain('code=triangle');
    await go(page, 'Bots');
    await reloadKeeps(page, 'The adversary beats');
    await go(page, 'Play');
    await page.reload();
    await page
      .getByRole('link', { name: 'Play', exact: true })
      .and(page.locator('[aria-current]'))
      .waitFor();
    expect(host.missed).toEqual([]);
  });

  it.each(['', '/course'])('works under python3 -m http.server at "%s/"', async (path) => {
    const root = scratchFolder();
    await writeWithCommand(root, path, '--base-path', `${path}/`);
    const page = await site.visit('lab?code=triangle', {
      baseURL: `${await pythonHost(root)}${path}/`,
    });
    await savedOffline(page);
    await reloadKeeps(page, LAB_DONE);
  });

  it('leaves out what needs a server, and says so at its addresses', async () => {
    const { host, page } = await hosted({}, NO_WORKER);
    for (const address of ['host', 'join', 'review/?game=abc']) {
      await page.goto(address);
      await see(page, 'needs a batchgame server');
    }
    expect(await page.getByRole('link', { name: 'Class' }).count()).toBe(0);
    await expectAccessible(page);
    expect(host.missed).toEqual([]);
  });

  it.each([[[]], [['--base-path', '/course']]])(
    'answers through 404.html, given %j',
    async (options) => {
      const root = scratchFolder();
      await writeWithCommand(root, '/course', ...options);
      const host = await fileHost(root, { notFound: 'course/404.html' });
      const page = await site.person({ baseURL: `${host.url}/course/`, ...NO_WORKER });
      await answerOldPuzzle(page);
      await page.goto('games/abc');
      await see(page, 'needs a batchgame server');
      await page.goto('lern/by/heart');
      await page.getByRole('heading', { name: 'Page not found' }).waitFor();
      await go(page, 'Lab');
      await reloadKeeps(page, LAB_DONE);
      site.excuse(/status of 404/);
    },
  );

  it('works offline, on pages that were never opened', async () => {
    const { host, page } = await hosted();
    await page.goto('');
    await savedOffline(page);
    host.stop();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    await useEverything(page);
    await answerOldPuzzle(page);
  });

  it('takes up a new upload once it is whole, and keeps an open page working', async () => {
    const { out, host, page } = await hosted();
    await page.goto('lab/?code=triangle');
    await savedOffline(page);
    const first = await buildOf(page);

    await uploadNextBuild(out);
    const unfinished = readdirSync(join(out, 'assets')).find((name) => name.startsWith('BotsPage'));
    writeFileSync(join(out, 'assets', unfinished!), '');
    expect(await update(page)).toBe('redundant');
    await page.reload();
    await see(page, LAB_DONE);
    expect(await buildOf(page)).toBe(first);

    rmSync(join(out, 'assets', unfinished!));
    await uploadNextBuild(out);
    const other = await page.context().newPage();
    const visit = () => other.goto('bots/').then(() => buildOf(other));
    await expect.poll(visit, { ...POLL, interval: 3000 }).not.toBe(first);
    host.stop();
    const second = await visit();
    await see(other, 'The adversary beats');
    await downloadCertificate(page);
    expect(await buildOf(page)).toBe(first);

    await other.close();
    await go(page, 'Bots');
    await see(page, 'The adversary beats');
    expect(await buildOf(page)).toBe(second);
    await expect.poll(() => cachesOf(page), POLL).toEqual([`batchgame ${PATH}/ ${second}`]);
    site.excuse(/integrity|SRI/);
  });

  it('keeps an open page working over a new upload with no service worker', async () => {
    const { out, page } = await hosted({}, NO_WORKER);
    await page.goto('lab/?code=triangle');
    await see(page, LAB_DONE);
    const first = await buildOf(page);
    await uploadNextBuild(out);
    await downloadCertificate(page);
    expect(await buildOf(page)).toBe(first);
    await go(page, 'Bots');
    await see(page, 'The adversary beats');
    expect(await buildOf(page)).not.toBe(first);
    site.excuse(/status of 404|Refused to apply/);
  });

  it('leaves alone the host’s own pages, another copy, and what replaces it', async () => {
    const { root, out, host, page } = await hosted();
    await writeWithCommand(root, `${PATH}/copy`);
    mkdirSync(join(out, 'games'));
    writeFileSync(join(out, 'games', 'chess.html'), 'About chess');
    for (const address of ['', 'copy/']) {
      await page.goto(address);
      await expect
        .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.scriptURL), POLL)
        .toBe(`${host.url}${PATH}/${address}service-worker.js`);
      await page.reload();
    }
    await page.goto('games/chess.html');
    await see(page, 'About chess');
    expect(await cachesOf(page)).toHaveLength(2);

    rmSync(join(out, 'service-worker.js'));
    writeFileSync(join(out, 'index.html'), 'Next year’s course');
    await expect.poll(async () => (await page.goto(''))!.text(), POLL).toBe('Next year’s course');
    site.excuse(/404/);
  });

  it('works in a frame of a course page on another site', async () => {
    const { host, page } = await hosted();
    const course = scratchFolder();
    const frame = `<iframe src="${host.url}${PATH}/" title="batchgame" width="900" height="640"></iframe>`;
    writeFileSync(join(course, 'index.html'), `<link rel="icon" href="data:,">${frame}`);
    const courseUrl = (await fileHost(course)).url.replace('127.0.0.1', 'localhost');
    await page.goto(courseUrl);
    const game = page.frameLocator('iframe');
    await game.getByRole('link', { name: 'Lab', exact: true }).click();
    await game.getByText(LAB_DONE).waitFor();
    expect(page.url()).toBe(`${courseUrl}/`);
    site.excuse(/^Requested http:\/\/localhost/);
  });

  it('says what to do when it is opened from a disk', async () => {
    const out = await writeWithCommand(scratchFolder());
    const page = await site.visit('index.html', { baseURL: `${pathToFileURL(out)}/` });
    await see(page, 'This folder needs a web address');
    site.excuse(/CORS|Failed to load/);
  });
});
