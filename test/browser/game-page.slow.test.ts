import { expect, it } from 'vitest';
import { invite, pickServers, seeWinner, twoPeople } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('the game page', (site) => {
  it('plays a batch', async () => {
    const { player, adversary } = await twoPeople(site, ['triangle', 2, 'Batch']);
    await press(adversary, 'Add a to the batch');
    await press(adversary, 'Add a to the batch');
    await press(adversary, 'Send batch');
    await see(player, 'Player You to move');
    await pickServers(player, 1, 2, 3);
    await press(player, 'Serve batch');
    await seeWinner('player', player, adversary);
  });

  it('shows hints to the side to move, and the switch to both', async () => {
    const { player, adversary } = await twoPeople(site, ['triangle', 2, 'Async']);
    await player.getByLabel('Hints for both sides').click();
    await adversary.getByRole('checkbox', { name: 'Hints', checked: true }).waitFor();
    const hint = adversary.getByText(/wins? in 4/i).first();
    await hint.waitFor();
    await expectAccessible(adversary);
    await adversary.getByLabel('Hints for both sides').click();
    await player.getByRole('checkbox', { name: 'Hints', checked: false }).waitFor();
    await hint.waitFor({ state: 'detached' });
  });

  it('seats two people in two tabs of one browser', async () => {
    const first = await site.visit();
    const link = await invite(first, 'triangle', 2, 'Online');
    const second = await first.context().newPage();
    await second.goto(link);
    await see(second, 'Adversary You');
    await Promise.all([first.reload(), second.reload()]);
    await see(first, 'Player You');
    await see(second, 'Adversary You');
    await second.close();
    expect(await first.getByLabel('Invite link').inputValue()).toBe(link);
  });

  it('keeps the seat of an inviter who opens their own link, or a broken one', async () => {
    const page = await site.visit();
    const link = await invite(page, 'triangle', 2, 'Online');
    await page.goto(link.slice(0, -3));
    await see(page, 'That link opens no seat');
    await see(page, 'Player You');
    await page.goto(link);
    await press(page, 'Switch to the player');
    await see(page, 'Player You');
    expect(page.url()).not.toContain('#');
  });

  it('copies the invite link without the clipboard API', async () => {
    const page = await site.person();
    await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'clipboard'));
    await page.goto('');
    const link = await invite(page, 'triangle', 2, 'Online');
    await press(page, 'Copy');
    await see(page, 'Copied.');
    await expectAccessible(page);
    await page.goto('');
    await page.getByLabel('Code', { exact: true }).selectOption('Your own matrix…');
    const box = page.getByRole('textbox', { name: 'Matrix' });
    await box.clear();
    await box.press('ControlOrMeta+V');
    expect(await box.inputValue()).toBe(link);
  });
});

describeSite(
  'an unsolved game',
  (site) => {
    it('is called unknown, and perfect fallible', async () => {
      const { id } = await site.server.create({ code: 'simplex-6', t: 18, player: 'perfect' });
      const page = await site.visit(`games/${id}`);
      await see(page, 'Who wins under best play is unknown.');
      await see(page, 'is not perfect here');
    });
  },
  { solverSeconds: 0.05 },
);
