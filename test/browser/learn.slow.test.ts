import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import type { Chapter, Exercise } from '../../client/pages/learn/chapter.ts';
import { CHAPTERS } from '../../client/pages/learn/course.ts';
import { walkthrough } from '../client/pages/learn/walkthrough.ts';
import { PHONE, serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

type Use = (control: Locator) => Promise<void>;

const byClick: Use = (control) => control.click();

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

async function playGame(page: Page, activity: Exercise, use: Use) {
  const { history, own } = await walkthrough(activity);
  const push = (name: string | RegExp) => use(button(page, name));
  const pick = async (columns: readonly number[]) => {
    for (const column of columns) await push(new RegExp(`^Server ${column},`));
  };
  for (const move of own) {
    if (move.type === 'request') await push(`Request ${'ab'[move.symbol - 1]}`);
    else if (move.type === 'finish') await push(new RegExp(`^Finish .* server ${move.columns}$`));
    else if (move.type === 'menu') {
      await push('Sets of up to 2 servers');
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

async function takeLesson(page: Page, { title, activity, question }: Chapter, use: Use) {
  await page.getByRole('heading', { name: title, level: 1 }).waitFor();
  if (activity.kind === 'game') await playGame(page, activity, use);
  else {
    for (const { action } of activity.steps) await use(button(page, action.replaceAll('*', '')));
    await use(button(page, 'Say why'));
  }
  if (question?.kind === 'prediction') {
    await button(page, 'Yes').waitFor();
    expect(await page.getByText('The solver says').count()).toBe(0);
    await use(button(page, 'Yes'));
    await see(page, `The solver says ${question.fact.holds ? 'yes' : 'no'}.`);
  } else if (question) {
    await use(button(page, question.answers[0].text));
    await see(page, 'Have another go.');
    await use(button(page, question.answers.find(({ objection }) => !objection)!.text));
  }
  await page.getByRole('link', { name: /^Next:/ }).waitFor();
}

describeSite('the course', (site) => {
  it.each([
    ['by clicks on a phone', PHONE, byClick, ['side-by-side', 'menu']],
    ['by keyboard alone', { viewport: { width: 1280, height: 800 } }, byKeys, ['finish']],
  ])(
    'is finished %s',
    async (_, screen, use, audited) => {
      const page = await site.visit('', screen);
      await use(page.getByRole('link', { name: 'Learn by playing' }));
      await use(page.getByRole('link', { name: 'Start the first lesson' }));
      for (const lesson of CHAPTERS) {
        await takeLesson(page, lesson, use);
        if (audited.includes(lesson.slug)) await expectAccessible(page);
        await use(page.getByRole('link', { name: /^Next:/ }));
      }
      await page.getByRole('heading', { name: 'The ladder' }).waitFor();
      expect(await page.locator('main a[href^="lab?"]').count()).toBe(5);
      await expectAccessible(page);
      await page.goto('learn');
      await see(page, 'Continue: The ladder');
      expect(await page.getByText('Done', { exact: true }).count()).toBe(CHAPTERS.length);
      await expectAccessible(page);
    },
    180_000,
  );

  it('has a way on from a slip, and from a wrong address', async () => {
    const page = await site.visit('learn?lesson=online', PHONE);
    await serve(page, 2, 3);
    await see(page, 'Try a smaller one.');
    await press(page, 'Try again');
    await press(page, 'Hint');
    await see(page, 'With best play from here, the player wins');
    await expectAccessible(page);
    await press(page, 'Skip');
    await press(page, 'No');
    await see(page, 'A fair guess');
    await page.goto('learn?lesson=nothing');
    await see(page, 'No lesson has that address.');
    await see(page, 'Continue: Another way');
    const tops = await page
      .locator('header nav a')
      .evaluateAll((links) => links.map((link) => link.getBoundingClientRect().top));
    expect(new Set(tops).size, 'rows of links in the header').toBe(1);
  });
});
