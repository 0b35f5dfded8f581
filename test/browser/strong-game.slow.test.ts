import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { fillForm, PHONE, pickServers, recordAt, seeWinner, serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

async function hintsOn(page: Page) {
  await press(page, 'Start the game');
  await page.getByRole('checkbox', { name: 'Hints' }).click();
}

describeSite('the strong game', (site) => {
  it('is won by a menu that holds', async () => {
    const page = await site.visit();
    await fillForm(page, 'simplex-3-plus', 3, 'Strong');
    await see(page, 'Some menu always serves 3 requests.');
    await hintsOn(page);
    await press(page, 'a from server 1');
    await pickServers(page, 1, 3);
    await press(page, 'Add set');
    await see(page, '2 sets. None yet for c.');
    await see(page, 'This menu breaks. The adversary requests c.');
    await press(page, 'Play this menu');
    await see(page, 'One request would break this menu.');
    await press(page, 'a from server 1');
    await see(page, '1 set. None yet for a and c.');
    await press(page, 'Use the solver’s menu');
    await see(page, 'This menu holds');
    await expectAccessible(page);
    await press(page, 'Play this menu');
    await seeWinner('player', page);
    expect((await recordAt(page)).moves).toHaveLength(4);
  });

  it('is lost where no menu holds, and shows what blocks each set', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'async-not-strong', 3, 'Strong');
    await see(page, 'No menu of sets is sure to last for 3 requests.');
    await hintsOn(page);
    await see(page, 'No menu holds for 3 requests');
    await press(page, 'Sets of up to 2 servers');
    await see(page, 'This menu breaks.');
    await press(page, 'Play this menu');
    await seeWinner('adversary', page);
    await see(page, 'Every set on the menu for');
    await see(page, 'blocked by job');
    await expectAccessible(page);
  });

  it('lets a person break the menu of a bot', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'triangle', 3, 'Strong', 'Adversary');
    await page.getByLabel('Bot for the player').selectOption('smallest');
    await hintsOn(page);
    await see(page, 'Wins in 2');
    await expectAccessible(page);
    await press(page, 'Pick a from servers 2 and 3');
    await press(page, 'Request b and win');
    await seeWinner('adversary', page);
  });
});

describeSite('a rule on sets', (site) => {
  it.each([
    ['simple', [1], [2, 3], 'Only simple sets count'],
    ['small', [2, 3], [1], 'Only sets of at most 1 server count'],
  ])('goes from the form to the board: %s', async (rule, illegal, legal, words) => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'Another by name…', 1, 'A friend');
    await page.getByLabel('Name', { exact: true }).fill('simplex-2');
    await page.getByText('More options').click();
    await page.getByLabel('Legal sets').selectOption(rule);
    if (rule === 'small') await page.getByLabel('Most servers').fill('1');
    await press(page, 'Start the game');
    const adversary = await site.visit(await page.getByLabel('Invite link').inputValue());
    await press(adversary, 'Request a');
    await see(page, words);
    await serve(page, ...illegal);
    await page.getByRole('alert').waitFor();
    await pickServers(page, ...illegal);
    await serve(page, ...legal);
    await seeWinner('player', page, adversary);
  });
});
