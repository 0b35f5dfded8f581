import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { verify } from '../../shared/certificates/checker/verify.ts';
import { PHONE } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const DESK = { viewport: { width: 1280, height: 900 } };

const values = async (page: Page) =>
  (await page.locator('[data-level]').allInnerTexts()).map((text) => text.trim()).join(' ');
const view = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();

async function exactLadder(page: Page) {
  await see(page, 'All six levels are exact.');
  return values(page);
}

async function tabTo(page: Page, target: Locator) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  expect.fail('Tab does not reach it.');
}

describeSite('the lab', (site) => {
  it('is edited by clicks on a phone, and never shows a stale value', async () => {
    const page = await site.visit('lab?code=simplex-3', PHONE);
    expect(await exactLadder(page)).toBe('4 4 3 2 2 2');
    await press(page, 'Add column');
    await press(page, 'a in server 8: 0');
    await press(page, 'b in server 8: 0');
    await exactLadder(page);
    const justAfter = await page
      .getByRole('button', { name: 'c in server 8: 0' })
      .evaluate(async (entry: HTMLElement) => {
        entry.click();
        await Promise.resolve();
        return [...document.querySelectorAll('[data-level]')].map((value) =>
          value.textContent.trim(),
        );
      });
    expect(justAfter.join('')).toBe('………………');
    const ladder = await exactLadder(page);
    expect(ladder).toMatch(/^4 4 \d 3 /);
    expect(page.url()).toContain('lab?q=2&rows=10101011,01100111,00011111');
    await expectAccessible(page);

    await press(page, 'Add row');
    await see(page, 'has 4 rows but rank 3');
    expect(await values(page)).toBe('– – – – – –');
    await page.reload();
    await press(page, 'Remove row d');
    expect(await exactLadder(page)).toBe(ladder);

    await view(page, 'Certificates');
    for (const [name, holds] of [
      ['holds at t = 3', true],
      ['fails at t = 4', false],
    ] as const) {
      const download = page.waitForEvent('download');
      await press(page, `Download: Asynchronous ${name}`);
      const certificate = JSON.parse(await readFile(await (await download).path(), 'utf8'));
      expect(certificate).toMatchObject({ level: 'async', holds });
      expect(verify(certificate)).toMatchObject({ value: { valid: true } });
    }
    await expectAccessible(page);

    await view(page, 'Share');
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await press(page, 'Copy LaTeX');
    await see(page, 'Copied.');
    expect(await page.getByLabel('The matrix as LaTeX').inputValue()).toContain('0 & 0 & 0 & 1');
    const friend = await site.visit(await page.getByLabel('Link to this code').inputValue());
    expect(await exactLadder(friend)).toBe(ladder);
    await press(friend, 'Play Asynchronous at t = 3');
    await friend.waitForURL(/play\?game=/);
    await see(friend, 'Requests, up to 3 at a time');
  });

  it('is edited by keyboard alone', async () => {
    const page = await site.visit('lab?q=2&rows=101,011', DESK);
    const keys = async (...all: string[]) => {
      for (const key of all) await page.keyboard.press(key);
    };
    expect(await exactLadder(page)).toBe('2 2 2 1 1 1');
    await tabTo(page, page.getByRole('button', { name: 'a in server 1' }));
    await keys('End', '0');
    expect(await exactLadder(page)).toBe('1 1 1 1 1 1');
    await keys('Space', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(page.url()).toContain('rows=10,01');
    await keys('Control+z');
    expect(await exactLadder(page)).toBe('2 2 2 1 1 1');

    await tabTo(page, page.getByRole('button', { name: 'Show on the board' }));
    await keys('Enter');
    await see(page, 'Before the first move.');
    await expectAccessible(page);
    await keys('Shift+Tab', 'ArrowRight');
    await see(page, '{2,3}');
    await keys('ArrowRight');
    await see(page, 'm = 1, L = 1');
    await keys('ArrowRight', 'Tab', 'ArrowRight');
    await see(page, 'served by');
    await keys('Tab', 'Enter');
    await page.locator('details details').first().waitFor();
    await expectAccessible(page);
  });

  it('plots the requests turned away against the load, beside copies', async () => {
    const page = await site.visit('lab?code=simplex-3', DESK);
    await page.getByRole('radio', { name: 'Traffic' }).check();
    await page.getByRole('combobox', { name: 'Requests' }).selectOption('80% for c');
    await page.getByRole('row', { name: '3.5 41.1% 29.3% 28.2%' }).waitFor();
    await see(page, 'These shares are exact.');
    await expectAccessible(page);
  });

  it('takes files and constructions, and gives bounds for a large code', async () => {
    const page = await site.visit('lab?rows=10,1', DESK);
    await see(page, 'Row 2 has 1 entry');
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['1 1 1'], 'copies.txt'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    await page.waitForURL(/rows=111$/);
    expect(await exactLadder(page)).toBe('3 3 3 3 3 3');

    await page.getByLabel('Start from').selectOption('edges');
    await press(page, 'Build the 3 × 6 code');
    await view(page, 'Graph');
    await see(page, 'In bold: a θ(3,2)');
    await expectAccessible(page);

    await page.getByLabel('Start from').selectOption('evasive-Q-N');
    await page.getByLabel('Q, field size').fill('5');
    await press(page, 'Build');
    await see(page, 'Stopped with');
    const bounds = await values(page);
    expect(bounds).toContain('5 to 6');
    // Both presses come in one task, so the search cannot end between them.
    const label = await page
      .getByRole('button', { name: 'Search longer (20 s)' })
      .evaluate(async (button: HTMLElement) => {
        button.click();
        await Promise.resolve();
        const searching = button.textContent.trim();
        button.click();
        return searching;
      });
    expect(label).toBe('Cancel');
    await see(page, 'Cancelled with');
    await see(page, 'Search longer (80 s)');
    expect(await values(page)).toBe(bounds);
  });

  it('opens what the search found, on the bench and as a game', async () => {
    const page = await site.visit('lab', PHONE);
    await press(page, 'Open the code that is online but not async');
    expect(await exactLadder(page)).toBe('2 2 2 1 1 1');
    await press(page, '8: play async with k = 3, t = 3');
    await page.waitForURL(/play\?game=/);
    await page.getByRole('button', { name: 'Server 8, holds a+b+c' }).waitFor();
  });
});
