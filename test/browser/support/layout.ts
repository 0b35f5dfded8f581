import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export const SCREENS = [
  { width: 360, height: 640 },
  { width: 1280, height: 640 },
];

/** The same windows at 200% zoom. */
const ZOOMED = SCREENS.map(({ width, height }) => ({
  width: width / 2,
  height: height / 2,
}));

const ACTION =
  /^(Server \d|Serve$|Serve batch|Serve this way|Request \w+$|Add \w+ to|Send batch|Play this menu|Next move)/;

/**
 * The place of the requests, of every server and of the actions. It fails unless each is wholly in
 * view, uncovered and large enough for a thumb, with the page not scrolled.
 */
export async function boardPlaces(page: Page) {
  const parts = page.getByRole('button', { name: ACTION }).or(page.getByLabel('Request slots'));
  const found = await parts.evaluateAll((elements) =>
    elements.map((element) => {
      const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
      const points = [top + 4, top + height / 2, bottom - 4].map((y) => [left + width / 2, y]);
      const faults = {
        scrolled: scrollY > 0,
        outside: left < 0 || top < 0 || right > innerWidth || bottom > innerHeight,
        covered: points.some(([x, y]) => !element.contains(document.elementFromPoint(x, y))),
        small: Math.min(width, height) < 44,
      };
      return {
        name: (element.ariaLabel ?? element.textContent).trim().split(',')[0],
        box: [left, top, right, bottom].map(Math.round),
        faults: Object.entries(faults).flatMap(([fault, present]) => (present ? fault : [])),
      };
    }),
  );
  expect(
    found.filter(({ faults }) => faults.length > 0),
    page.url(),
  ).toEqual([]);
  return Object.fromEntries(found.map(({ name, box }) => [name, box]));
}

/** No text is cut off, spills out of its button or lies on other text, and nothing scrolls sideways. */
export async function expectNothingClipped(page: Page) {
  const faults = await page.evaluate(() => {
    const SLACK = 1.5;
    const found: string[] = [];
    if (document.documentElement.scrollWidth > innerWidth) found.push('The page is too wide');
    const lines: { text: string; box: DOMRect; scroller: Element | null }[] = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const text = node.textContent!.trim();
      const parent = node.parentElement!;
      const shown = parent.checkVisibility({ visibilityProperty: true });
      if (!text || !shown || parent.closest('.visually-hidden, .skip, textarea')) continue;
      const range = document.createRange();
      range.selectNodeContents(node);
      for (const { x, y, width, height } of range.getClientRects()) {
        // A line's box is taller than its letters.
        const box = new DOMRect(x, y + height / 4, width, height / 2);
        let scroller = null;
        for (let up: Element | null = parent; up && !scroller; up = up.parentElement) {
          const { overflowX, textOverflow } = getComputedStyle(up);
          if (overflowX === 'auto' || textOverflow === 'ellipsis') scroller = up;
          else if (overflowX === 'hidden' || up.matches('button, .button, .card, .ticket')) {
            const edge = up.getBoundingClientRect();
            const beyond = [edge.left - box.left, box.right - edge.right];
            beyond.push(edge.top - box.top, box.bottom - edge.bottom);
            if (Math.max(...beyond) > SLACK) found.push(`"${text}" does not fit`);
          }
        }
        lines.push({ text, box, scroller });
      }
    }
    for (const [index, a] of lines.entries()) {
      for (const b of lines.slice(index + 1)) {
        const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
        const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
        if (a.scroller === b.scroller && Math.min(across, down) > SLACK)
          found.push(`"${a.text}" lies on "${b.text}"`);
      }
    }
    return [...new Set(found)];
  });
  expect.soft(faults, `${page.url()} at ${page.viewportSize()!.width} px`).toEqual([]);
}

/** Checks the page as it is in both screens, and in both at 200% zoom. */
export async function expectLegibleAtEverySize(page: Page) {
  const before = page.viewportSize()!;
  for (const size of [...SCREENS, ...ZOOMED, before]) {
    await page.setViewportSize(size);
    // Components that measure their width take two frames to follow it.
    for (let frame = 0; frame < 3; frame++)
      await page.evaluate(() => new Promise(requestAnimationFrame));
    await expectNothingClipped(page);
  }
}
