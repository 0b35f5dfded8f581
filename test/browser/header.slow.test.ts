import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { describeSite, expectAccessible, press } from './support/site.ts';

const TOUCH_PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
const LINKS = ['Play', 'Learn', 'Puzzles', 'My games', 'Lab', 'Bots', 'Class'];

const moreOf = (page: Page) => page.getByRole('button', { name: 'More', exact: true });
const linksOf = (page: Page) => page.getByRole('navigation', { name: 'Site' }).getByRole('link');

/** The header's controls that are too small, cut off, or under another one. */
function misplacedControls(page: Page) {
  return page.locator('header :is(a, button):not(.skip):visible').evaluateAll((controls) =>
    controls
      .filter((control) => {
        const { left, right, top, bottom, width, height } = control.getBoundingClientRect();
        const overlaps = controls.some((other) => {
          const box = other.getBoundingClientRect();
          const across = Math.min(right, box.right) - Math.max(left, box.left);
          return other !== control && across > 0.5 && box.top < bottom && top < box.bottom;
        });
        const cut = left < 0 || right > innerWidth || control.scrollWidth > control.clientWidth;
        return overlaps || cut || width < 44 || height < 44;
      })
      .map((control) => control.outerHTML),
  );
}

describeSite('the header', (site) => {
  it('is one row of 45 px that offers every page, at any width', async () => {
    const page = await site.visit('bots');
    for (const width of [1280, 832, 831, 401, 360, 353, 320, 272, 180]) {
      await page.setViewportSize({ width, height: 640 });
      await page.reload();
      await page.getByRole('heading', { level: 1 }).waitFor();
      if (width < 832) await moreOf(page).click();
      expect(await linksOf(page).allInnerTexts()).toEqual(LINKS);
      expect(await misplacedControls(page), `at ${width} px`).toEqual([]);
      expect((await page.getByRole('banner').boundingBox())?.height).toBe(45);
    }
  });

  it('has the same height and no links for a student', async () => {
    const page = await site.visit('join', TOUCH_PHONE);
    await page.getByRole('heading', { level: 1 }).waitFor();
    expect((await page.getByRole('banner').boundingBox())?.height).toBe(45);
    expect(await page.getByRole('banner').getByRole('link').count()).toBe(0);
  });

  it('closes its menu at a tap outside, and on the way to another page', async () => {
    const page = await site.visit('bots', TOUCH_PHONE);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await moreOf(page).tap();
    await expectAccessible(page);
    await page.touchscreen.tap(4, 400);
    expect(await linksOf(page).allInnerTexts()).toEqual(['Play', 'Learn']);
    await moreOf(page).tap();
    await linksOf(page).getByText('My games').tap();
    await page.waitForURL('review');
    expect(await moreOf(page).getAttribute('aria-expanded')).toBe('false');
  });

  it('works by keyboard', async () => {
    const page = await site.visit('bots', TOUCH_PHONE);
    const focused = () => page.locator(':focus').innerText();
    await moreOf(page).press('Enter');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('Puzzles');
    await page.keyboard.press('Escape');
    expect(await focused()).toBe('More');
    expect(await moreOf(page).getAttribute('aria-expanded')).toBe('false');
    await page.keyboard.press('Space');
    await page.keyboard.press('Shift+Tab');
    expect(await moreOf(page).getAttribute('aria-expanded')).toBe('false');
  });

  it('keeps a theme that was chosen in the menu', async () => {
    const page = await site.visit('bots', TOUCH_PHONE);
    await moreOf(page).tap();
    await press(page, 'Switch to the dark theme');
    await page.reload();
    await moreOf(page).waitFor();
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  });
});
