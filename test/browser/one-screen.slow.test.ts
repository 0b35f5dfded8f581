import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { writeLink } from '../../client/lib/browser/review-link.ts';
import { STEPS } from '../../client/lib/path/path.ts';
import { stepPath } from '../../client/lib/path/step.ts';
import { boardPlaces, expectLegibleAtEverySize, SCREENS } from './support/layout.ts';
import { pickServers, serve } from './support/play.ts';
import { describeSite, press, see } from './support/site.ts';

/** Four symbols on ten servers. */
const TEN = 'async-not-strong';
const TERNARY = {
  q: 3,
  rows: ['1000122121', '0100212112', '0010221211', '0001112222'].map((row) => [...row].map(Number)),
};

/** Picks every free server and drops it again, and holds that nothing moves at any point. */
async function expectSteadyTurn(page: Page) {
  await page
    .getByText(/^(Your turn|Vote on)/)
    .first()
    .waitFor();
  const places = await boardPlaces(page);
  const servers = page.getByRole('button', { name: /^Server \d/, disabled: false });
  const names = await servers.evaluateAll((all) =>
    all.map((each) => each.ariaLabel!.split(',')[0]),
  );
  for (const name of [...names, ...names.slice(0, 2)]) {
    await press(page, new RegExp(`^${name},`));
    expect(places).toMatchObject(await boardPlaces(page));
  }
  return places;
}

describeSite('one screen', (site) => {
  async function post(path: string, body: object) {
    const headers = { 'content-type': 'application/json' };
    return (
      await site.server.get(path, { method: 'POST', headers, body: JSON.stringify(body) })
    ).json();
  }

  async function game(side: string, settings: object, viewport = SCREENS[0]) {
    const bots = { adversary: 'perfect', player: 'perfect', [side]: 'human' };
    const { id, tokens } = await post('/api/games', { ...bots, ...settings });
    const page = await site.visit(`games/${id}#token=${tokens[side]}`, { viewport });
    await see(page, `Your turn as ${side}`);
    return page;
  }

  for (const viewport of SCREENS) {
    const at = `at ${viewport.width} px`;
    const legible = (page: Page) => viewport === SCREENS[0] && expectLegibleAtEverySize(page);

    it.each([
      { code: 'triangle', model: 'online', t: 2, servers: 3 },
      { code: TEN, model: 'async', t: 3, hints: true, servers: 10 },
      { code: TERNARY, model: 'online', t: 2, sets: 'simple', servers: 10 },
      { code: 'replication-1x10', model: 'batch', t: 10, servers: 10 },
      { code: 'replication-2x5', model: 'async', t: 40, servers: 10 },
      { code: TEN, model: 'strong', t: 3, hints: true, servers: 10 },
    ])(`holds the player's $model game with t = $t ${at}`, async ({ servers, ...settings }) => {
      const page = await game('player', settings, viewport);
      const places = await boardPlaces(page);
      expect(Object.keys(places).filter((name) => name.startsWith('Server '))).toHaveLength(
        servers,
      );
      expect(Object.keys(places).join()).toMatch(/,(Serve|Serve batch|Play this menu)$/);
      await expectSteadyTurn(page);
      await legible(page);
    });

    it(`holds the adversary's games ${at}`, async () => {
      const page = await game(
        'adversary',
        { code: TEN, model: 'async', t: 5, hints: true },
        viewport,
      );
      const places = await boardPlaces(page);
      for (const name of ['Request a', 'Request d', /^Finish job 1/, 'Request b']) {
        await page.getByRole('button', { name, exact: true, disabled: false }).click();
        expect(await boardPlaces(page)).toEqual(places);
      }
      await see(page, /^Hint:/);
      await legible(page);

      const largest = { code: 'replication-10x1', model: 'batch', t: 10 };
      const batch = await game('adversary', largest, viewport);
      const empty = await boardPlaces(batch);
      for (const symbol of 'abcdefghij') await press(batch, `Add ${symbol} to the batch`);
      expect(await boardPlaces(batch)).toEqual(empty);
      await legible(batch);

      const strong = await game('adversary', { code: TEN, model: 'strong', t: 3 }, viewport);
      const start = await boardPlaces(strong);
      await strong
        .getByRole('button', { name: /^Pick a from/ })
        .first()
        .click();
      await see(strong, '1 of 3 served');
      expect(await boardPlaces(strong)).toMatchObject(start);
      await legible(strong);
    });

    it.each(['simplex-5', 'evasive-5-2'])(`scrolls %s inside the board ${at}`, async (code) => {
      const page = await game(
        'player',
        { code, model: 'online', t: 9, adversary: 'hot' },
        viewport,
      );
      const { y, height } = (await page
        .getByRole('button', { name: 'Serve', exact: true })
        .boundingBox())!;
      expect(y + height).toBeLessThanOrEqual(viewport.height);
      await legible(page);
    });

    it(`holds every step of the path that opens on a small board ${at}`, async () => {
      const page = await site.person({ viewport });
      let boards = 0;
      for (const step of STEPS) {
        await page.goto(stepPath(step));
        await page.getByRole('heading', { name: step.title }).waitFor();
        const played = ['match', 'puzzle'].includes(step.kind);
        if (played || (await page.getByLabel('Request slots').count()) > 0)
          await page
            .getByText(/^(Your turn|Vote on)/)
            .first()
            .waitFor();
        if (Object.keys(await boardPlaces(page)).length > 0) boards++;
        await legible(page);
      }
      expect(boards).toBeGreaterThan(STEPS.length - 5);
    }, 300_000);

    it(`holds a puzzle ${at}`, async () => {
      const page = await site.visit('puzzles/v1-safe-hard-2', { viewport });
      await expectSteadyTurn(page);
      await legible(page);
    });

    it(`holds a review, in which the board stays put from move to move ${at}`, async () => {
      const moves = [
        { type: 'request', symbol: 1 },
        { type: 'serve', columns: [2, 4, 6] },
        { type: 'request', symbol: 2 },
        { type: 'resign', side: 'player' },
      ];
      const record = { version: 1, code: TEN, model: 'async', t: 3, moves, winner: 'adversary' };
      const page = await site.visit(writeLink(record as never, 0)!, { viewport });
      await see(page, 'With best play, the player wins from the start.');
      const places = await boardPlaces(page);
      for (let move = 0; move < moves.length; move++) {
        await press(page, 'Next move');
        expect(await boardPlaces(page)).toEqual(places);
      }
      await press(page, 'Previous move');
      await press(page, 'Go to the mistake');
      await legible(page);
      await press(page, 'Try again');
      await expectSteadyTurn(page);
      await press(page, 'Back to the game');
      await press(page, 'Previous move');
      await press(page, 'Explore');
      await expectSteadyTurn(page);
    });

    it.each(['solo', 'vote'])(`holds a class's %s round ${at}`, async (format) => {
      const round = {
        code: TEN,
        model: 'async',
        t: 3,
        side: 'player',
        opponent: 'perfect',
        format,
      };
      const lesson = { version: 1, title: 'Tuesday', rounds: [{ ...round, predict: true }] };
      const { id, code, token } = await post('/api/classes', { lesson });
      const { send } = site.server.connect();
      await send('class-join', { class: id, token });
      const act = (action: object) => send('class-act', { class: id, action });
      const page = await site.visit(`join/${code}`, { viewport });
      await page.getByLabel('Your name').fill('A student with a very long name');
      await press(page, 'Join');
      await see(page, 'You are in');
      await act({ type: 'set', clock: 300 });
      await act({ type: 'start', run: 0, index: 0 });
      const { y, height } = (await page.getByRole('button', { name: 'Yes' }).boundingBox())!;
      expect(y + height).toBeLessThanOrEqual(viewport.height);
      await act({ type: 'play', run: 1 });
      await page.getByRole('timer').waitFor();
      const places = await expectSteadyTurn(page);
      await legible(page);
      await act({ type: 'set', paused: true });
      await see(page, 'Look up at your teacher.');
      expect(await boardPlaces(page)).toEqual(places);
    });
  }

  it.each(['', '?custom', 'learn', 'learn?lesson=ladder', 'review', 'lab', 'bots', 'host', 'join'])(
    'clips nothing on the page "%s"',
    async (path) => {
      const page = await site.visit(path);
      await page.getByRole('heading', { level: 1 }).waitFor();
      await page.waitForLoadState('networkidle');
      await expectLegibleAtEverySize(page);
    },
  );

  it('draws the picture asked for exactly when the picked servers add up to it', async () => {
    const page = await site.visit(stepPath({ id: 'finish' }));
    const drawn = (selector: string) => page.locator(`${selector} .picture path`).getAttribute('d');
    const wanted = await drawn('.waiting');
    await pickServers(page, 3);
    expect(await drawn('.frame')).not.toBe(wanted);
    await pickServers(page, 2);
    expect(await drawn('.frame')).toBe(wanted);
    const ternary = await game('player', { code: TERNARY, model: 'online', t: 2 });
    expect(await ternary.locator('.picture').count()).toBe(0);
  });

  it('shows a job finishing before the next request, and a win as a win', async () => {
    const settings = { code: 'replication-1x2', model: 'async', t: 1, budget: 3 };
    const page = await game('player', settings);
    await page.evaluate(() => {
      const slots = document.querySelector('[aria-label="Request slots"]')!;
      const seen: string[] = ((window as never as { seen: string[] }).seen = []);
      const note = () => seen.push(slots.textContent.replace(/\s+/g, ' ').trim());
      new MutationObserver(note).observe(slots, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });
    await serve(page, 2);
    await page.locator('.waiting').waitFor({ state: 'detached' });
    await page.locator('.waiting').waitFor();
    await see(page, 'Job 1 finished, which frees server 2.');
    expect([...new Set(await page.evaluate<string[]>('seen'))]).toEqual([
      'a Job 1 running',
      'a Job 1 finished',
      'a Request waiting',
    ]);

    const winner = await game('adversary', { code: 'replication-2x1', model: 'online', t: 2 });
    for (let turn = 0; turn < 2; turn++)
      await winner.getByRole('button', { name: 'Request a', disabled: false }).click();
    await winner.getByRole('heading', { name: 'You won!' }).waitFor();
    expect(await winner.locator('.winning').count()).toBe(1);
    expect(await winner.locator('.blocked, .lost').count()).toBe(0);
  });
});
