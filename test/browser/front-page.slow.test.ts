import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { fillForm, PHONE, recordAt, seeWinner, serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('the front page', (site) => {
  it('starts a first game against a bot in one click', async () => {
    const page = await site.visit();
    await press(page, 'Play a first game');
    await see(page, 'Best play wins for the player.');
    await page.getByRole('button', { name: 'Serve', exact: true, disabled: false }).waitFor();
    const [first] = (await recordAt(page)).moves;
    await serve(page, first.symbol);
    await expect
      .poll(async () => (await recordAt(page)).moves, { timeout: 30_000 })
      .toHaveLength(3);
    const second = (await recordAt(page)).moves[2];
    await serve(
      page,
      ...(second.symbol === first.symbol ? [3 - first.symbol, 3] : [second.symbol]),
    );
    await seeWinner('player', page);
  });

  it('lets the loser of a first game try again on the same side, or swap sides', async () => {
    const page = await site.visit('', PHONE);
    async function lose() {
      await see(page, 'In this game, best play beats it.');
      await see(page, 'Serve the request');
      const [first] = (await recordAt(page)).moves;
      await serve(page, 3 - first.symbol, 3);
      await see(page, 'You lost');
      return page.url();
    }
    await press(page, 'Play a first game');
    const first = await lose();
    await expectAccessible(page);
    await press(page, 'Play again');
    await see(page, 'Your turn as player');
    await see(page, 'triangle Online, t = 2');
    expect(await lose()).not.toBe(first);
    await press(page, 'Rematch as adversary');
    await see(page, 'Your turn as adversary');
    expect(await page.getByText('best play beats it').count()).toBe(0);
  });

  it('gives the verdict on the settings as they change, budget included', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'triangle', 2, 'Online');
    await see(page, 'Best play wins for the player.');
    await page.getByRole('radio', { name: 'Async' }).check();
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
    await see(page, '[4,2] code over GF(3)');
    await seeWinner('player', page);
  });

  it('lists an open game, whose seat a stranger can take', async () => {
    const host = await site.visit();
    await fillForm(host, 'hamming-3', 2, 'A friend');
    await host.getByText('More options').click();
    await host.getByLabel('List it publicly').check();
    await press(host, 'Start the game');
    await see(host, 'Waiting for someone');
    const stranger = await site.visit();
    await stranger.getByRole('link', { name: 'hamming-3 needs the adversary' }).click();
    await press(stranger, 'Play as the adversary');
    await see(stranger, 'Adversary You');
    await see(host, 'Adversary Here');
  });

  it('loads at most 100 kB of gzipped JavaScript, the solver included', async () => {
    const page = await site.person();
    const scripts = new Set<string>();
    page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.goto('');
    await see(page, 'Best play wins');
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
