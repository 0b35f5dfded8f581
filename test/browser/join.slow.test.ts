import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually } from '../support/server.ts';
import { PHONE, seeWinner, serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const ROUND = { code: 'triangle', model: 'online', t: 2, side: 'player', opponent: 'perfect' };

/** Takes away what browsers give only to https and localhost. */
function plainHttp() {
  Reflect.deleteProperty(Navigator.prototype, 'clipboard');
  Reflect.deleteProperty(Crypto.prototype, 'subtle');
  Reflect.deleteProperty(Crypto.prototype, 'randomUUID');
}

describeSite('a student', (site) => {
  /** A class of one round, with its teacher on a socket. */
  async function classOf(round: object) {
    const rounds = [{ ...ROUND, predict: false, ...round }];
    const response = await site.server.get('/api/classes', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ lesson: { version: 1, title: 'Tuesday’s lesson', rounds } }),
    });
    const { id, code, token } = await response.json();
    const { send } = site.server.connect();
    const view = async () => (await send('class-join', { class: id, token })).view;
    const act = async (action: object) =>
      expect(await send('class-act', { class: id, action })).toMatchObject({ ok: true });
    await view();
    return { code, view, act };
  }

  async function phone(path: string) {
    const page = await site.person(PHONE);
    await page.addInitScript(plainHttp);
    await page.goto(path);
    return page;
  }

  async function student(code: string, name: string) {
    const page = await phone(`join/${code}`);
    await page.getByLabel('Your name').fill(name);
    await press(page, 'Join');
    await see(page, 'You are in');
    return page;
  }

  const adversaryOf = (pages: Page[]) =>
    eventually(async () => {
      const turns = await Promise.all(
        pages.map((page) => page.getByText('Your turn as adversary', { exact: true }).count()),
      );
      expect(turns).toContain(1);
      return turns[0] ? pages : pages.toReversed();
    });

  it('joins once, predicts, and plays on through a reload, a pause and a lost network', async () => {
    const { code, view, act } = await classOf({ format: 'solo', side: 'adversary', predict: true });
    const page = await phone('join');
    await page.getByLabel('Class code').fill(` ${[...code.toLowerCase()].join(' ')}`);
    await page.getByLabel('Your name').fill('Zoë Ñandú');
    await expectAccessible(page);
    // The server hears the first tap, but its answer is lost.
    await page.route('**/classes/join', (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    });
    await press(page, 'Join');
    await see(page, 'The server cannot be reached');
    await page.getByRole('button', { name: 'Join' }).dblclick();
    await see(page, 'You are in');
    expect((await view()).students).toMatchObject([{ name: 'Zoë Ñandú' }]);
    expect(await page.getByRole('link').count()).toBe(0);

    await act({ type: 'start', run: 0, index: 0 });
    await press(page, 'Yes');
    await see(page, 'You said yes');
    await expectAccessible(page);
    await act({ type: 'set', clock: 600, hints: false });
    await act({ type: 'play', run: 1 });
    await press(page, 'Request a');
    await see(page, '1 of 2 served');
    await page.goto('join');
    await see(page, '1 of 2 served');
    await page.getByRole('timer').waitFor();
    await expectAccessible(page);

    const request = page.getByRole('button', { name: 'Request b' });
    expect(await request.getAttribute('aria-describedby')).toBeNull();
    await act({ type: 'set', hints: true });
    await request.and(page.locator('[aria-describedby]')).waitFor();
    await act({ type: 'set', paused: true });
    await see(page, 'Paused.');
    expect(await request.isDisabled()).toBe(true);
    await act({ type: 'set', paused: false });
    await request.and(page.locator('[aria-disabled=false]')).waitFor();

    await page.context().setOffline(true);
    await see(page, 'No connection.');
    await request.click();
    await see(page, 'Your move will be sent');
    await page.context().setOffline(false);
    await seeWinner('player', page);
    await act({ type: 'end', run: 1 });
    await see(page, 'You said yes, and you were right.');
    await expectAccessible(page);
    await act({ type: 'delete' });
    await see(page, 'This class is over');
    site.excuse(/WebSocket|ERR_FAILED|ERR_INTERNET_DISCONNECTED/);
  });

  it('sees how the first game ended, swaps sides, and lets a bot replace a partner', async () => {
    const { code, act } = await classOf({ format: 'pairs' });
    const pair = [await student(code, '李雷'), await student(code, '')];
    await act({ type: 'start', run: 0, index: 0 });
    const [first, second] = await adversaryOf(pair);
    await press(first, 'Request a');
    await serve(second, 2, 3);
    await press(first, 'Request b');
    await see(second, 'Sides swapped: now you are the adversary');
    await first.close();
    await press(second, 'See game 1');
    await seeWinner('adversary', second);
    await press(second, 'Back to game 2');
    await press(second, 'Request a');
    await press(second, 'Let a bot take over');
    await see(second, '1 of 2 served');
  });

  it('votes, changes the vote, and is told why a door is shut', async () => {
    const { code, view, act } = await classOf({ format: 'vote', side: 'adversary' });
    const [ana, ben] = [await student(code, 'Ana'), await student(code, 'Ben')];
    await act({ type: 'start', run: 0, index: 0 });
    await press(ana, 'Request a');
    await see(ana, 'Your vote: request a.');
    await press(ana, 'Request b');
    await see(ana, 'Your vote: request b.');
    expect((await view()).ballot.tally).toEqual([
      { move: { type: 'request', symbol: 2 }, votes: 1 },
    ]);
    await expectAccessible(ana);
    await press(ben, 'Request b');
    await see(ana, '1 of 2 served');
    await see(ana, 'Choose the move that the class should play');

    const { students } = await view();
    const idOf = (name: string) => students.find((each: { name: string }) => each.name === name).id;
    await ana.goto('about:blank');
    await act({ type: 'remove', student: idOf('Ana'), ban: false });
    await act({ type: 'set', locked: true });
    await ana.goto('join');
    await press(ana, 'Join again');
    await press(ana, 'Join');
    await see(ana, 'This class is locked for now');
    await act({ type: 'set', locked: false });
    await act({ type: 'remove', student: idOf('Ben'), ban: true });
    await see(ben, 'You cannot join this class');
    await ben.reload();
    await press(ben, 'Join');
    await see(ben, 'Your teacher has closed it to you');
    await ana.getByLabel('Class code').fill('nope');
    await press(ana, 'Join');
    await see(ana, 'That is not a class code');
    await ana.getByLabel('Class code').fill(code.replace(/^./, code[0] === 'C' ? 'D' : 'C'));
    await press(ana, 'Join');
    await see(ana, 'No class has that code');
    site.excuse(/status of 4/);
  });
});
