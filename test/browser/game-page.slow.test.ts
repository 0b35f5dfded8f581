import { expect, it } from 'vitest';
import { fillForm, invite, openForm, pickServers, seeWinner, twoPeople } from './support/play.ts';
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

  it('invites a friend by an address that a phone can reach, in view at once', async () => {
    const page = await site.person({ viewport: { width: 360, height: 640 } });
    const urls = ['http://192.168.1.20:3000', 'http://10.0.0.7:3000'];
    await page.route('**/api/addresses', (route) => route.fulfill({ json: { urls } }));
    await page.goto('');
    await press(page, /^Play a friend/);
    const field = page.getByLabel('Invite link');
    expect(await field.inputValue()).toMatch(/^http:\/\/192.168.1.20:3000\/games\/\w+#token=/);
    expect((await field.boundingBox())!.y).toBeLessThan(640 - 44);
    await expectAccessible(page);
    await page.getByLabel('The phone’s network').selectOption({ label: '10.0.0.7:3000' });
    const link = await field.inputValue();
    expect(link).toContain(urls[1]);
    await page.getByRole('img', { name: `QR code for ${link}` }).waitFor();

    await press(page, 'Go to the board');
    expect(await field.inputValue()).toBe(link);
    const place = () => page.getByRole('button', { name: /^Server 1,/ }).boundingBox();
    const before = await place();
    await site.visit(link.replace(urls[1], site.server.url));
    await see(page, 'Adversary Here');
    expect(await place()).toEqual(before);
  });

  it('says when no phone can reach the server, and offers to play at one device', async () => {
    const page = await site.visit();
    await press(page, /^Play a friend/);
    await see(page, 'Phones cannot reach this server.');
    await press(page, 'Both play here');
    await see(page, 'Adversary At this device to move');
  });

  it('hosts a game with a bot for others to watch, and its rematch', async () => {
    const page = await site.visit();
    await fillForm(page, 'triangle', 1, 'Online', 'Adversary');
    await page.getByText('More options').click();
    await page.getByLabel('Let others watch').check();
    await press(page, 'Start the game');
    await page.waitForURL(/games/);
    await page.locator('summary', { hasText: 'Let others watch' }).click();
    const spectator = await site.visit(await page.getByLabel('Link to watch').inputValue());
    await press(page, 'Request a');
    await seeWinner('player', page, spectator);
    await press(page, 'Swap sides');
    await see(page, 'Player You to move');
    await press(page, 'Resign');
    await press(page, 'Really resign?');
    await press(page, 'Play again');
    await see(page, 'Player You to move');
    expect(page.url()).toContain('/games/');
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
    await press(page, 'Go to the board');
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
    await openForm(page);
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
