import type { Page } from 'playwright-core';
import { it } from 'vitest';
import { PHONE, seeWinner } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

/** Makes the request that the crib names, and waits for the bot's answer. */
async function requestAsTold(page: Page) {
  const crib = page.getByRole('status').filter({ hasText: 'Next:' });
  const [, symbol] = (await crib.innerText()).match(/requests\s+(\w)/)!;
  await page.getByRole('button', { name: `Request ${symbol}`, disabled: false }).click();
}

describeSite('the bots page', (site) => {
  it('replays the line that beats a bot, and lets a person play it', async () => {
    const page = await site.visit('bots', PHONE);
    await see(page, 'The adversary beats smallest in 5 moves.');
    await see(page, 'The bot gives away');
    await press(page, 'First position');
    for (const [key, move] of Object.entries({ ArrowRight: 1, End: 8, ArrowLeft: 7, Home: 0 })) {
      await page.keyboard.press(key);
      await see(page, `Move ${move} of 8`);
    }
    await page.getByRole('slider').fill('6');
    await press(page, 'Autoplay');
    await seeWinner('adversary', page);
    await expectAccessible(page);

    await page.getByRole('radio', { name: 'Online' }).first().check();
    await see(page, 'No line beats smallest at t = 3.');
    await page.getByLabel('Requests, t').first().fill('4');
    await press(page, 'Try the line yourself');
    for (const served of [0, 1, 2, 3]) {
      await see(page, `${served} of 4 served`);
      await requestAsTold(page);
    }
    await see(page, 'You beat smallest.');
    await press(page, 'Take back');
    await see(page, 'Next:');

    await page.getByLabel('Bot for the player').selectOption('random');
    await page.getByLabel('Requests, t').first().fill('1');
    await see(page, 'that is no proof');
  });
});
