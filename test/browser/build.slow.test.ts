import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { pickServers } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const SMALL_PHONE = { viewport: { width: 360, height: 640 } };

const doneSteps = (page: Page) =>
  page.evaluate(() => localStorage['batchgame.v1.learn.done'] ?? '');

/** Switches pictures of a server, which are given by their letters. */
async function toggle(page: Page, server: number, letters: string) {
  await pickServers(page, server);
  for (const letter of letters) await press(page, new RegExp(`^${letter}, the `));
}

describeSite('building a code', (site) => {
  test('a failure is played out, copies hold, and only par completes the step', async () => {
    const page = await site.visit('learn?lesson=build-first', SMALL_PHONE);
    await press(page, 'Test it');
    await page.getByRole('heading', { name: /The adversary wins/ }).waitFor();
    await expectAccessible(page);
    await press(page, 'Rebuild');

    await toggle(page, 2, 'b');
    await press(page, 'Test it');
    await see(page, 'Missing from every server: the house (b).');

    await toggle(page, 2, 'b');
    await toggle(page, 3, 'a');
    await toggle(page, 4, 'b');
    await press(page, 'Test it');
    await see(page, 'These 4 servers keep up.');
    expect(await doneSteps(page)).not.toContain('build-first');

    await toggle(page, 3, 'a');
    await page.reload();
    await see(page, 'Your best: 4 servers');
    await page.getByRole('button', { name: 'Server 4, holds b' }).press('a');
    await press(page, 'Test it');
    await page.getByRole('link', { name: /^Next/ }).waitFor();
    expect(await doneSteps(page)).toContain('build-first');
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Open in the lab' }).click();
    await page.waitForURL(/lab\?q=2&rows=101,011$/);
  });

  test('the largest editor fits a small phone, and nothing in it moves', async () => {
    const page = await site.visit('learn?lesson=build-last', SMALL_PHONE);
    const boxes = () =>
      page
        .locator('.bench button:not([aria-expanded])')
        .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().toJSON()));
    await see(page, 'Test it');
    const before = await boxes();
    expect(before.length).toBeGreaterThan(12);
    for (const { width, height, bottom } of before) {
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
      expect(bottom).toBeLessThanOrEqual(640);
    }
    await toggle(page, 12, 'abcd');
    await press(page, 'Hint');
    await press(page, 'Tell me more');
    await pickServers(page, 1);
    await expect.poll(boxes).toEqual(before);

    await press(page, 'Test it');
    await page.getByRole('heading', { name: /The adversary wins/ }).waitFor();
  });
});
