import { AxeBuilder } from '@axe-core/playwright';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { startTestServer } from '../../support/server.ts';
import { findChromium, NO_CHROMIUM } from './chromium.ts';

const WAIT_MS = 30_000;

/** A real server and a real browser, shared by the tests of one `describeSite`. */
export class Site {
  server!: Awaited<ReturnType<typeof startTestServer>>;
  browser!: Browser;
  /** Console errors, exceptions and requests to other origins. Any left at a test's end fail it. */
  complaints: string[] = [];

  /** Complaints that every test of the suite may cause, also while its pages are being closed. */
  tolerated: RegExp | null = null;

  /** A blank page in a browser profile of its own. */
  async person(options: BrowserContextOptions = {}) {
    const { baseURL = `${this.server.url}/` } = options;
    const context = await this.browser.newContext({ baseURL, reducedMotion: 'reduce', ...options });
    context.setDefaultTimeout(WAIT_MS);
    context.on('weberror', (error) => this.complaints.push(String(error.error().stack)));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.complaints.push(message.text());
    });
    context.on('request', (request) => {
      if (!request.url().startsWith(baseURL)) this.complaints.push(`Requested ${request.url()}`);
    });
    return context.newPage();
  }

  async visit(path = '', options: BrowserContextOptions = {}) {
    const page = await this.person(options);
    await page.goto(path);
    return page;
  }

  /** Drops the complaints that a test has caused on purpose. */
  excuse(pattern: RegExp) {
    this.complaints = this.complaints.filter((complaint) => !pattern.test(complaint));
  }
}

/** Like `describe`. With no browser it says so and skips, or fails where CI is set. */
export function describeSite(
  name: string,
  tests: (site: Site) => void,
  options: Parameters<typeof startTestServer>[0] = {},
) {
  const executablePath = findChromium();
  if (!executablePath && process.env.CI) {
    it(name, () => expect.fail(NO_CHROMIUM));
    return;
  }
  if (!executablePath) process.stderr.write(`Skipping "${name}". ${NO_CHROMIUM}\n`);

  describe.skipIf(!executablePath)(name, () => {
    const site = new Site();
    beforeAll(async () => {
      site.server = await startTestServer(options);
      site.browser = await chromium.launch({ executablePath: executablePath! });
    });
    afterEach(async () => {
      await Promise.all(site.browser.contexts().map((context) => context.close()));
      if (site.tolerated) site.excuse(site.tolerated);
      expect(site.complaints.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await site.browser?.close();
      await site.server?.close();
    });
    tests(site);
  });
}

/** Waits until the text is on show. */
export async function see(page: Page, text: string | RegExp) {
  await page.getByText(text).filter({ visible: true }).first().waitFor();
}

/** Presses a button, named in full or by a pattern. */
export async function press(page: Page, name: string | RegExp) {
  await page.getByRole('button', { name, exact: true }).click();
}

/** axe finds nothing in either theme, and the page is no wider than its window. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `in the ${colorScheme} theme`).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}
