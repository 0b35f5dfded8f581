import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually } from '../support/server.ts';
import { invite, PHONE } from './support/play.ts';
import { describeSite, see } from './support/site.ts';
import { startTranslator } from './support/translator.ts';

const WAYS = ['font', 'copies', 'in place'] as const;
/** Sums, a symbol other than the article, the names of codes and a bot, and a student's name. */
const NOTATION = /\w\+\w|(^|[\s(])[bc]($|[\s.,)])|triangle|simplex|\bperfect\b|Zoë/;

/** Presses a button whose words may or may not have been translated yet. */
const press = (page: Page, name: string) =>
  page.getByRole('button', { name: new RegExp(`^${name}$`, 'i'), disabled: false }).click();

async function serve(page: Page, ...servers: number[]) {
  for (const server of servers) await press(page, `Server ${server},.*`);
  await press(page, 'Serve');
}

const textOf = (page: Page) =>
  page.evaluate(() => document.querySelector('main')!.innerText.replace(/\s+/g, ' '));

/** Turns translation on in a page, and opens the same address untranslated in a second tab. */
async function translate(page: Page, way: (typeof WAYS)[number]) {
  const plain = await page.context().newPage();
  await plain.setViewportSize(page.viewportSize()!);
  await plain.goto(page.url());
  await page.evaluate(startTranslator, way);
  // The stand-in starts at the first change.
  await page.evaluate(() => document.body.append(''));

  /** Waits until the page shows the words, is wholly translated, and says what the plain one says. */
  return async (words: string, ...names: string[]) => {
    await see(plain, words);
    await eventually(async () => {
      const [shown, expected] = await Promise.all([page, plain].map(textOf));
      expect(shown.toUpperCase()).toBe(expected.toUpperCase());
      expect(shown).not.toMatch(/\b(the|request|server|round)\b/);
    });
    const given = await page.evaluate(() => window.translated);
    const isKept = (text: string) =>
      NOTATION.test(text) || names.some((each) => text.includes(each));
    expect(given.filter(isKept)).toEqual([]);
  };
}

describeSite('a translated page', (site) => {
  it.each(WAYS)('stays live through a game, when the translator works by %s', async (way) => {
    const player = await site.visit();
    const adversary = await site.visit(await invite(player, 'triangle', 2, 'Async'), PHONE);
    await see(adversary, 'Your turn as adversary');
    const playerShows = await translate(player, way);
    const adversaryShows = await translate(adversary, way);
    await playerShows('The adversary is to move');

    await press(adversary, 'Request a');
    await playerShows('Serve the request for a');
    await adversaryShows('The player is to serve a');
    await serve(player, 1);
    await adversaryShows('Job 1');
    await press(adversary, 'Request b');
    await playerShows('Serve the request for b');
    await serve(player, 2);
    await adversaryShows('Job 2');
    await press(adversary, 'Finish job 2.*');
    await press(adversary, 'Request a');
    await playerShows('Serve the request for a');
    await serve(player, 2, 3);
    await playerShows('b + (a+b) = a');
    await press(adversary, 'Finish job 1.*');
    await press(adversary, 'Request b');
    await playerShows('The adversary wins');
    await adversaryShows('The adversary wins');
  });

  it('stays live through a class round, for the student, the teacher and the projector', async () => {
    const round = { code: 'triangle', model: 'online', t: 2, format: 'solo', predict: true };
    const rounds = [{ ...round, side: 'adversary', opponent: 'perfect' }];
    const teacher = await site.person();
    // The ready lesson has no round against a bot that is this short.
    await teacher.route('**/api/classes', (route) =>
      route.continue({ postData: { lesson: { version: 1, title: 'Tuesday', rounds } } }),
    );
    await teacher.goto('host');
    await press(teacher, 'Start a class');
    const code = await teacher.locator('[data-join-code]').innerText();
    const projector = await teacher.context().newPage();
    await projector.goto(`${teacher.url()}/projector`);
    const student = await site.visit(`join/${code}`, PHONE);
    await student.getByLabel('Your name').fill('Zoë');
    await press(student, 'Join');
    await see(student, 'You are in');

    const checks = await Promise.all(
      [student, teacher, projector].map((page, index) => translate(page, WAYS[index])),
    );
    async function allShow(...words: string[]) {
      for (const [index, shows] of checks.entries()) await shows(words[index], code);
    }

    await allShow('You are in', 'Zoë', 'Zoë');
    await press(teacher, 'Start round 1');
    await allShow('Can the player always win?', 'Start the games', '0 of 1');
    await press(student, 'Yes');
    await allShow('You said yes', 'Start the games', '1 of 1');
    await press(teacher, 'Start the games');
    await press(student, 'Request a');
    await allShow('1 of 2 served', '2 moves', '0 of 1');
    await press(student, 'Request b');
    await allShow('The player wins', '1 of 1', '1 of 1');
    await press(teacher, 'End the round');
    await allShow('you were right', 'Best play wins', 'Best play wins');
  });
});
