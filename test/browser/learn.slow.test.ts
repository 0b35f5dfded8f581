import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { STEPS } from '../../client/lib/path/path.ts';
import { stepPath } from '../../client/lib/path/step.ts';
import { MEANINGS } from '../../client/lib/ui/terms.ts';
import type { Chapter, Exercise, Prediction, Quiz } from '../../client/pages/learn/chapter.ts';
import { COURSE } from '../../client/pages/learn/course.ts';
import { LADDER_QUIZ } from '../../client/pages/learn/ladder.ts';
import { walkthrough } from '../client/pages/learn/walkthrough.ts';
import oldProgress from '../fixtures/progress-1.json' with { type: 'json' };
import { serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const SMALL_PHONE = { viewport: { width: 360, height: 640 } };

type Use = (control: Locator) => Promise<void>;

/** Taps a control, which must be in view without scrolling. */
const byThumb: Use = async (control) => {
  const bottom = await control.evaluate((each) => each.getBoundingClientRect().bottom + scrollY);
  expect(bottom, `the lower edge of ${control}`).toBeLessThanOrEqual(SMALL_PHONE.viewport.height);
  await control.click();
};

/** Tabs towards the control, forwards or back, and presses Enter. */
const byKeys: Use = async (control) => {
  const { keyboard } = control.page();
  const target = await control.elementHandle();
  for (let presses = 0; presses < 100; presses++) {
    const key = await target!.evaluate((element) => {
      const focused = document.activeElement!;
      if (focused === element) return 'Enter';
      const before = focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
      return before ? 'Shift+Tab' : 'Tab';
    });
    await keyboard.press(key);
    if (key === 'Enter') return;
  }
  expect.fail(`The keyboard does not reach ${control}`);
};

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true, disabled: false });

const nextLink = (page: Page) => page.getByRole('link', { name: /Next:/ });

async function playGame(page: Page, activity: Exercise, use: Use) {
  const { history, own } = walkthrough(activity);
  const push = (name: string | RegExp) => use(button(page, name));
  const pick = async (columns: readonly number[]) => {
    for (const column of columns) await push(new RegExp(`^Server ${column},`));
  };
  for (const move of own) {
    if (move.type === 'request') await push(`Request ${'ab'[move.symbol - 1]}`);
    else if (move.type === 'finish') await push(new RegExp(`^Finish .* server ${move.columns}$`));
    else if (move.type === 'menu') {
      if (activity.goal !== 'win') await button(page, /up to 2/).click();
      for (const set of activity.goal === 'win' ? move.sets : []) {
        await pick(set);
        await push('Add set');
      }
      await push('Play this menu');
    } else if (move.type === 'serve-batch') {
      await pick(move.sets.flat());
      await push('Serve batch');
    } else if (move.type === 'serve') {
      if (history.rules.code.k > 26) await use(button(page, /in the structure/).first());
      else await pick(move.columns);
      await push('Serve');
    }
  }
}

async function answer(page: Page, question: Prediction | Quiz, use: Use) {
  if (question.kind === 'prediction') {
    await button(page, 'Yes').waitFor();
    expect(await page.getByText('solver says').count()).toBe(0);
    await use(button(page, 'Yes'));
    await see(page, `The solver says ${question.fact.holds ? 'yes' : 'no'}.`);
  } else {
    await use(button(page, question.answers[0].text));
    await see(page, 'Not that one.');
    await use(button(page, question.answers.find(({ objection }) => !objection)!.text));
  }
}

async function takeChapter(page: Page, { slug, activity, question }: Chapter, use: Use) {
  const { title } = STEPS.find(({ id }) => id === slug)!;
  await page.getByRole('heading', { name: title, level: 1 }).waitFor();
  if (activity.kind === 'game') await playGame(page, activity, use);
  else if (activity.kind === 'comparison') {
    for (const { action } of activity.frames) await use(button(page, action.replaceAll('*', '')));
  } else {
    await page.getByRole('radio', { name: 'equal' }).press('ArrowLeft');
    await use(button(page, 'Send 100'));
    await see(page, /Of 100 requests, copies turned away \d+, and sums \d+\./);
    await expectAccessible(page);
  }
  if (question) {
    await use(button(page, /^(Say why|Make a guess)$/));
    await answer(page, question, use);
  }
  await nextLink(page).waitFor();
}

describeSite('the path', (site) => {
  /** The path's page in a browser that has stored these items. */
  async function visitWith(stored: Record<string, string>, screen = SMALL_PHONE) {
    const page = await site.visit('learn', screen);
    await page.evaluate((items) => void Object.assign(localStorage, items), stored);
    await page.reload();
    return page;
  }

  it.each([
    ['on a small phone', SMALL_PHONE, byThumb, ['side-by-side', 'menu']],
    ['by keyboard alone', { viewport: { width: 1280, height: 640 } }, byKeys, ['finish']],
  ])(
    'leads through every chapter %s, to the daily puzzle',
    async (_, screen, use, audited) => {
      const others = STEPS.filter(({ kind }) => kind !== 'chapter').map(({ id }) => id);
      const page = await visitWith({ 'batchgame.v1.learn.done': JSON.stringify(others) }, screen);
      for (const chapter of COURSE) {
        await use(nextLink(page));
        await takeChapter(page, chapter, use);
        if (audited.includes(chapter.slug)) await expectAccessible(page);
      }
      await use(nextLink(page));
      await page.getByRole('heading', { name: 'The six levels' }).waitFor();
      expect(await page.locator('main a[href^="lab?"]').count()).toBe(5);
      await answer(page, LADDER_QUIZ, (control) => control.click());
      await expectAccessible(page);
      expect(await nextLink(page).getAttribute('href')).toBe('puzzles?daily');
      await page.goto('learn');
      await see(page, `${STEPS.length} of ${STEPS.length} steps done`);
    },
    240_000,
  );

  it('keeps old progress, and tells a skipped step from a done one', async () => {
    const page = await visitWith(oldProgress);
    await see(page, `3 of ${STEPS.length} steps done`);
    await byThumb(nextLink(page));
    await page.getByRole('link', { name: 'Skip', exact: true }).click();
    await page.getByRole('link', { name: 'Part 1: 4 of 7' }).click();
    await page.getByRole('link', { name: /Why store sums.*Skipped/ }).waitFor();
    await see(page, `3 of ${STEPS.length} steps done`);
    await expectAccessible(page);
  });

  it('has a way on from a slip, and from a wrong address', async () => {
    const page = await site.visit('learn?lesson=online', SMALL_PHONE);
    await serve(page, 2, 3);
    await see(page, 'Try a smaller one.');
    await press(page, 'Try again');
    await press(page, 'Hint');
    await see(page, 'Use as few servers as you can');
    await expectAccessible(page);
    await page.goto('learn?lesson=nothing');
    await see(page, 'No step has that address.');
    await see(page, 'Start: Another way');
  });

  it('runs the stream of requests until it is paused', async () => {
    const moving = { ...SMALL_PHONE, reducedMotion: 'no-preference' } as const;
    const page = await site.person(moving);
    await page.clock.install();
    await page.goto('learn?lesson=why-sums');
    await page.getByRole('radio', { name: 'house' }).check();
    await page.clock.runFor(30_000);
    await button(page, 'Say why').waitFor();
    await press(page, 'Pause');
    const paused = await page.locator('main').innerText();
    await page.clock.runFor(5000);
    expect(await page.locator('main').innerText()).toBe(paused);
  });

  it('shows a term’s meaning inside the viewport, and moves nothing', async () => {
    const viewport = { width: 180, height: 320 };
    const page = await site.visit(stepPath(STEPS[0]), { viewport });
    const term = button(page, 'job');
    const meaning = page.getByText(MEANINGS.job);
    await term.scrollIntoViewIfNeeded();
    const before = await term.boundingBox();
    await term.click();
    const { x, y, width, height } = (await meaning.boundingBox())!;
    expect(
      Math.min(x, y, viewport.width - x - width, viewport.height - y - height),
    ).toBeGreaterThan(0);
    expect(await term.boundingBox()).toEqual(before);
    await page.keyboard.press('Escape');
    await meaning.waitFor({ state: 'detached' });
    await page.keyboard.press('Shift+Tab');
    await see(page, MEANINGS.server);
  });
});
