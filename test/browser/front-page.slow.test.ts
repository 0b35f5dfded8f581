import { gzipSync } from 'node:zlib';
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { STEPS } from '../../client/lib/path/path.ts';
import { stepPath } from '../../client/lib/path/step.ts';
import { fillForm, PHONE, seeWinner } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('the front page', (site) => {
  const SMALL = { viewport: { width: 360, height: 640 } };
  const bottomOf = async (element: Locator) => {
    const box = (await element.boundingBox())!;
    return box.y + box.height;
  };

  it('fits a phone, uses no technical word, and leads a newcomer to the first step', async () => {
    const page = await site.visit('', SMALL);
    expect(await bottomOf(page.getByRole('link', { name: 'Custom game' }))).toBeLessThan(640);
    const words = await page.getByRole('main').innerText();
    expect(words).not.toMatch(/\b(t|PIR|GF|online|async\w*|code|symbol|Open games)\b/i);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Play a first game' }).click();
    await page.waitForURL(stepPath(STEPS[0]));
  });

  it('starts a game with a bot in one tap, and offers it and the next step on return', async () => {
    const page = await site.visit('', SMALL);
    await press(page, /^Play a bot/);
    await see(page, 'Best play wins for the player.');
    await see(page, 'Player You to move');
    const game = page.url();
    const done = JSON.stringify([STEPS[0].id]);
    await page.evaluate((ids) => localStorage.setItem('batchgame.v1.learn.done', ids), done);
    await page.goto('');
    await page.getByRole('link', { name: `Continue: ${STEPS[1].title}` }).waitFor();
    await see(page, `1 of ${STEPS.length} steps`);
    expect(await bottomOf(page.getByText('Your turn'))).toBeLessThan(640);
    await page.getByRole('link', { name: /Your turn against a bot/ }).click();
    await page.waitForURL(game);
  });

  it('gives the verdict on the settings as they change, budget included', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'triangle', 2, 'Online');
    await see(page, 'Best play wins for the player.');
    await page.getByRole('radio', { name: 'Come and go' }).check();
    expect(await page.getByText('wins for the player').count()).toBe(0);
    await see(page, 'It needs 4 moves');
    await page.getByText('More options').click();
    await page.getByLabel('Budget').fill('3');
    await see(page, 'the adversary needs 4 moves and has 3');
    await page.getByLabel('Budget').fill('4');
    await see(page, 'Best play wins for the adversary.');
    await expectAccessible(page);
  });

  it('plays a pasted matrix, and says what is wrong with a bad one', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'Your own matrix…', 2, 'Two bots');
    const matrix = page.getByRole('textbox', { name: 'Matrix' });
    await matrix.fill('1 1\n1 1');
    await see(page, 'rank 1');
    await matrix.fill('1 0 1 1\n0 1 1 2');
    await see(page, 'is not 0 or 1');
    await expectAccessible(page);
    await page.getByLabel('Field size').fill('3');
    await see(page, 'Best play wins for the player.');
    await press(page, 'Start the game');
    await seeWinner('player', page);
    await page.getByText('About this game').click();
    await see(page, '[4,2] code over GF(3)');
  });

  it('lists an open game, whose seat a stranger can take', async () => {
    const host = await site.visit();
    await fillForm(host, 'hamming-3', 2, 'A friend');
    await host.getByText('More options').click();
    await host.getByLabel('List it publicly').check();
    await press(host, 'Start the game');
    await see(host, 'The seat is on the public list too.');
    const stranger = await site.visit();
    await stranger.getByRole('link', { name: /needs you to send requests 7 servers/ }).click();
    await press(stranger, 'Play as the adversary');
    await see(stranger, 'Adversary You');
    await see(host, 'Adversary Here');
  });

  it('loads at most 100 kB of gzipped JavaScript', async () => {
    const page = await site.person();
    const scripts = new Set<string>();
    page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.goto('');
    await see(page, 'Play a first game');
    await page.waitForLoadState('networkidle');
    let bytes = 0;
    for (const url of scripts) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    expect(scripts.size).toBeGreaterThan(1);
    expect(bytes).toBeLessThanOrEqual(100_000);
  });

  it('keeps the chosen theme', async () => {
    const page = await site.visit('', { colorScheme: 'light' });
    await press(page, 'Switch to the dark theme');
    await page.reload();
    await page.locator('html[data-theme=dark]').waitFor();
    await press(page, 'Switch to the light theme');
    await page.locator('html:not([data-theme])').waitFor();
  });

  it('leads back from a missing page or game, moving the title and the focus', async () => {
    const page = await site.visit('games/no-such-game');
    await see(page, 'This game cannot be opened');
    await page.goto('no/such/page');
    await see(page, 'Page not found');
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Go to the front page' }).click();
    await page.locator('main:focus').getByText('Play a first game').waitFor();
    expect(await page.title()).toBe('Play · batchgame');
    await page.goBack();
    await see(page, 'Page not found');
    site.excuse(/404/);
  });
});
