import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { lessonOf, openClass } from '../support/classroom.ts';
import { cableTo, describePostgres, scratchDatabase } from '../support/postgres.ts';
import { NetworkProxy } from '../support/proxy.ts';
import { eventually, serverForTest, type TestServer } from '../support/server.ts';
import { PHONE, seeWinner, serve } from './support/play.ts';
import { describeSite, press, see, type Site } from './support/site.ts';

const REQUEST_A = { type: 'request', symbol: 1 } as const;
const connected = (page: Page) => see(page, 'Player You');
const alerts = (page: Page) => page.getByRole('alert').filter({ hasText: /./ }).allInnerTexts();

/** Prints how long a step took, if BATCHGAME_TIMES is set. */
async function timed(step: () => Promise<unknown>) {
  const start = performance.now();
  await step();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const name = expect.getState().currentTestName;
  if (process.env.BATCHGAME_TIMES) process.stderr.write(`${seconds} s: ${name}\n`);
}

async function refusals(server: TestServer) {
  return (await (await server.get('/metrics')).text()).match(
    /not-seated|not-enrolled|not-teacher/g,
  );
}

/** A page whose clock can be moved on, while its timers stay as they were. */
async function device(site: Site, url: string, options: object = PHONE) {
  const page = await site.person(options);
  await page.addInitScript(() => {
    const { now } = Date;
    Date.now = () => now() + Number(sessionStorage.getItem('slept'));
  });
  await page.goto(url);
  return page;
}

/**
 * A phone wakes two minutes later with its connections dead, and the button is tapped before the
 * page has noticed.
 */
async function tapAfterSleep(page: Page, proxy: NetworkProxy, name: string) {
  const button = page.getByRole('button', { name, exact: true, disabled: false });
  await button.waitFor();
  proxy.blackHole();
  proxy.restore();
  await button.evaluate((element: HTMLElement) => {
    sessionStorage.setItem('slept', `${Number(sessionStorage.getItem('slept')) + 120_000}`);
    element.click();
  });
}

/** The player's page behind a proxy, and the adversary on a socket of its own. */
async function game(site: Site, network: Partial<NetworkProxy> = {}, server = site.server) {
  const proxy = Object.assign(await NetworkProxy.to(server.port), network);
  const { id, tokens } = await server.create({ model: 'online' });
  const adversary = await server.enter(id, tokens.adversary);
  const url = `${proxy.url}games/${id}#token=${tokens.player}`;
  const request = (seq = 0) => adversary.move(id, seq, REQUEST_A);
  return { proxy, id, request, open: () => device(site, url) };
}

async function enrol(site: Site, proxy: NetworkProxy, code: string) {
  const page = await device(site, `${proxy.url}join/${code}`);
  await page.getByLabel('Your name').fill('Mari');
  await press(page, 'Join');
  await see(page, 'You are in');
  return page;
}

describeSite('a school network', (site) => {
  site.tolerated = /^Requested http:\/\/127|WebSocket|Failed to load resource/;

  it('tries a WebSocket first, and has one after an idle spell', async () => {
    const { proxy, open, request } = await game(site);
    const page = await open();
    await connected(page);
    await eventually(() => expect(proxy.websockets).toBe(1));
    expect(proxy.requests.find((line) => line.includes('socket.io'))).toContain('=websocket');
    await page.waitForTimeout(8000);
    await request();
    await see(page, 'Player You to move');
    expect(proxy.websockets).toBe(1);
  });

  it.each(['ignore', 'mute', 'refuse'] as const)(
    'plays by polling where the answer to upgrades is to %s them',
    async (upgrades) => {
      const { proxy, open, request } = await game(site, { upgrades });
      await request();
      const page = await open();
      await timed(() => see(page, 'Player You to move'));
      await serve(page, 1);
      await see(page, '1 of 2 served');
      proxy.cut();
      await request(2);
      await timed(() => see(page, 'Player You to move'));

      proxy.upgrades = 'pass';
      proxy.cut();
      await eventually(() => expect(proxy.websockets).toBe(1));
      await serve(page, 2, 3);
      await seeWinner('player', page);
    },
  );

  for (const upgrades of ['pass', 'ignore'] as const) {
    const by = upgrades === 'pass' ? 'by WebSocket' : 'by polling';

    it.each([
      ['a moment', 0],
      ['many attempts', 16_000],
    ])(`hears its opponent again after a silence of %s, ${by}`, async (_name, ms) => {
      const { proxy, open, request } = await game(site, { upgrades });
      const page = await open();
      await connected(page);
      proxy.blackHole();
      await request();
      await page.waitForTimeout(ms);
      if (ms > 0) await see(page, 'Reconnecting…');
      proxy.restore();
      await timed(() => page.getByText('Player You to move').waitFor({ timeout: 20_000 }));
    });

    it.each([
      ['handshake', /0\{"sid".*pingInterval/],
      ['CONNECT packet', /40\{"sid"/],
      ['join', /43\d+\[/],
    ])(`comes back from an unanswered %s, ${by}`, async (_stage, diesAt) => {
      const { proxy, open, request } = await game(site, { upgrades });
      const page = await open();
      await connected(page);
      proxy.diesAt = diesAt;
      proxy.cut();
      await request();
      await eventually(() => expect(proxy.deaths).toBeGreaterThan(0));
      proxy.restore();
      await timed(() => page.getByText('Player You to move').waitFor({ timeout: 20_000 }));
    });

    it(`connects and plays where a round trip takes four seconds, ${by}`, async () => {
      const { proxy, id, open, request } = await game(site, { upgrades });
      const page = await open();
      await connected(page);
      proxy.delayMs = 2000;
      proxy.cut();
      await request();
      await timed(() => page.getByText('Player You to move').waitFor({ timeout: 60_000 }));
      await serve(page, 1);
      await eventually(async () => expect((await site.server.record(id)).moves).toHaveLength(2));
    });
  }

  it('notices that the answer to a poll was lost, though the browser repeats the poll', async () => {
    const { proxy, open, request } = await game(site, { upgrades: 'refuse' });
    const page = await open();
    await connected(page);
    proxy.diesAt = /"moved"/;
    await request();
    await eventually(() => expect(proxy.deaths).toBeGreaterThan(0));
    proxy.restore();
    proxy.cut();
    await timed(() => see(page, 'Player You to move'));
  });

  it('waits for a join whose answer takes longer to arrive than a ping may', async () => {
    const proxy = await NetworkProxy.to(site.server.port);
    const rows = [0, 1].map((row) => Array.from({ length: 2000 }, (_, i) => (i + row) % 2));
    const { id, tokens } = await site.server.create({ code: { q: 2, rows }, model: 'online' });
    const page = await device(site, `${proxy.url}games/${id}#token=${tokens.player}`);
    await connected(page);
    proxy.bytesPerSecond = 1200;
    proxy.cut();
    await (await site.server.enter(id, tokens.adversary)).move(id, 0, REQUEST_A);
    await timed(() => page.getByText('Player You to move').waitFor({ timeout: 90_000 }));
  });

  it('enrols one student although the first request hangs', async () => {
    const proxy = await NetworkProxy.to(site.server.port);
    const { created, teacher } = await openClass(site.server, 0, {});
    const page = await device(site, `${proxy.url}join/${created.code}`);
    await page.getByLabel('Your name').fill('Mari');
    proxy.diesAt = /"student":/;
    await press(page, 'Join');
    await eventually(() => expect(proxy.deaths).toBeGreaterThan(0));
    proxy.restore();
    await timed(() => see(page, 'You are in'));
    await teacher.sees({ students: [{ name: 'Mari' }] });
  });

  it('gives up on a request that cannot be repeated, and says so', async () => {
    const proxy = await NetworkProxy.to(site.server.port);
    const page = await device(site, `${proxy.url}host`);
    proxy.diesAt = /201 Created/;
    await press(page, 'Start a class');
    await see(page, 'The server cannot be reached');
    expect(proxy.requests.filter((line) => line.startsWith('POST'))).toHaveLength(1);
  });

  it('sends a move made after a sleep only once the seat is joined', async () => {
    const proxy = await NetworkProxy.to(site.server.port);
    const { created, start } = await openClass(site.server, 0, { side: 'adversary' });
    const page = await enrol(site, proxy, created.code);
    await start();
    await tapAfterSleep(page, proxy, 'Request a');
    await timed(() => see(page, '1 of 2 served'));
    expect(await alerts(page)).toEqual([]);
    expect(await refusals(site.server)).toBeNull();
  });

  it('takes a class through a prediction, a game and a vote by polling, with sleeps', async () => {
    const [staff, pupils] = await Promise.all([0, 1].map(() => NetworkProxy.to(site.server.port)));
    staff.upgrades = 'mute';
    pupils.upgrades = 'ignore';
    const lesson = lessonOf(
      { side: 'adversary', predict: true },
      { side: 'adversary', format: 'vote' },
    );
    const teacher = await device(site, `${staff.url}host`, {});
    await teacher.route('**/api/classes', (route) => route.continue({ postData: { lesson } }));
    await press(teacher, 'Start a class');
    const student = await enrol(
      site,
      pupils,
      await teacher.locator('[data-join-code]').innerText(),
    );
    await see(teacher, 'Mari');

    await tapAfterSleep(teacher, staff, 'Start round 1');
    await tapAfterSleep(student, pupils, 'Yes');
    await see(student, 'You said yes');
    await press(teacher, 'Start the games');
    await press(student, 'Request a');
    await see(student, '1 of 2 served');
    await tapAfterSleep(student, pupils, 'Request b');
    await seeWinner('player', student);
    await see(teacher, '1 of 1 game finished');
    await press(teacher, 'End the round');
    await see(student, 'You said yes, and you were right.');

    await press(teacher, 'Start round 2');
    await press(teacher, 'Start the games');
    await tapAfterSleep(student, pupils, 'Request a');
    await see(student, '1 of 2 served');
    expect([...(await alerts(student)), ...(await alerts(teacher))]).toEqual([]);
    expect(await refusals(site.server)).toBeNull();
    expect(staff.websockets + pupils.websockets).toBe(0);
  });

  describePostgres('with PostgreSQL', () => {
    it('plays on by itself when the database is back', async () => {
      const cable = await cableTo(await scratchDatabase());
      const server = await serverForTest({ db: cable.url });
      const proxy = await NetworkProxy.to(server.port);
      const { created, start } = await openClass(server, 0, { side: 'adversary' });
      const page = await enrol(site, proxy, created.code);
      await start();
      await see(page, 'Request a');

      cable.cut();
      await press(page, 'Request a');
      await see(page, 'Your move will be sent when it can.');
      proxy.cut();
      await see(page, 'it cannot be reached');
      await see(page, 'Request a');
      cable.mend();
      await see(page, '1 of 2 served');
      await eventually(async () => expect(await alerts(page)).toEqual([]));

      cable.cut();
      await page.reload();
      await see(page, 'The class did not open');
      cable.mend();
      await press(page, 'Request b');
      await seeWinner('player', page);
    });

    it('starts by WebSocket and plays on over two nodes without sticky routing', async () => {
      const db = await scratchDatabase();
      const nodes = [await serverForTest({ db }), await serverForTest({ db })];
      const proxy = await NetworkProxy.to(...nodes.map(({ port }) => port));
      const { id, tokens } = await nodes[0].create({ model: 'online' });
      const page = await device(site, `${proxy.url}games/${id}#token=${tokens.player}`);
      await connected(page);
      expect(proxy.websockets).toBe(1);
      proxy.blackHole();
      await (await nodes[0].enter(id, tokens.adversary)).move(id, 0, REQUEST_A);
      await see(page, 'Reconnecting…');
      proxy.restore();
      await timed(() => see(page, 'Player You to move'));
      await serve(page, 1);
      await see(page, '1 of 2 served');
    });
  });
});
