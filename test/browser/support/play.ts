import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { press, see, type Site } from './site.ts';

export const PHONE = { viewport: { width: 360, height: 740 } };

/** The form's words for each model. */
const MODEL_CHOICES: Partial<Record<string, string>> = {
  Batch: 'All at once',
  Online: 'One by one',
  Async: 'Come and go',
  Strong: 'From a menu',
};

/** Goes from the front page to the form for a custom game, unless the page is there. */
export async function openForm(page: Page) {
  if (!page.url().endsWith('?custom'))
    await page.getByRole('link', { name: 'Custom game' }).click();
}

/** Fills in the form for a custom game. `choices` are models, or the labels of radio buttons. */
export async function fillForm(page: Page, code: string, t: number, ...choices: string[]) {
  await openForm(page);
  await page.getByLabel('Code', { exact: true }).selectOption(code);
  await page.getByLabel('Requests', { exact: true }).fill(String(t));
  for (const choice of choices)
    await page.getByRole('radio', { name: MODEL_CHOICES[choice] ?? choice, exact: true }).check();
}

/** Starts a game against a friend, and gives the invite link. */
export async function invite(page: Page, code: string, t: number, model: string) {
  await fillForm(page, code, t, model, 'A friend', 'Player');
  await press(page, 'Start the game');
  return page.getByLabel('Invite link').inputValue();
}

/** Two people in a new game. `prepare` sees the player's page before it loads anything. */
export async function twoPeople(
  site: Site,
  [code, t, model]: [string, number, string],
  prepare?: (page: Page) => Promise<unknown>,
) {
  const player = await site.person();
  await prepare?.(player);
  await player.goto('');
  const adversary = await site.visit(await invite(player, code, t, model), PHONE);
  await see(player, 'Adversary Here');
  return { player, adversary };
}

export async function pickServers(page: Page, ...servers: number[]) {
  for (const server of servers) await press(page, new RegExp(`^Server ${server},`));
}

export async function serve(page: Page, ...servers: number[]) {
  await page.getByRole('button', { name: 'Serve', exact: true, disabled: false }).waitFor();
  await pickServers(page, ...servers);
  await press(page, 'Serve');
}

export async function seeWinner(side: string, ...pages: Page[]) {
  for (const page of pages) await page.getByRole('heading', { name: `The ${side} wins` }).waitFor();
}

/** The record of the game that a page shows: the server's, or what the browser has saved. */
export async function recordAt(page: Page) {
  const local = new URL(page.url()).searchParams.get('game');
  if (local) {
    const saved = await page.waitForFunction(
      (id) => localStorage[`batchgame.v1.game.${id}`],
      local,
    );
    const { settings, moves, winner } = JSON.parse(await saved.jsonValue());
    return { ...settings, moves, winner };
  }
  const response = await fetch(page.url().replace('/games/', '/api/games/'));
  expect(response.status).toBe(200);
  return response.json();
}
