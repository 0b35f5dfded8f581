import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { symbolLabel } from '../../shared/codes/labels.ts';
import type { Move } from '../../shared/game/move.ts';
import { PHONE, recordAt, seeWinner, serve, twoPeople } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

type Use = (page: Page, name: string | RegExp, role?: 'button' | 'link') => Promise<void>;

const byClick: Use = (page, name, role = 'button') =>
  page.getByRole(role, { name, exact: true, disabled: false }).click();

const byKeys: Use = async (page, name, role = 'button') => {
  const control = page.getByRole(role, { name, exact: true, disabled: false });
  const handle = (await control.elementHandle())!;
  for (let presses = 0; presses < 80; presses++) {
    const key = await handle.evaluate((element) => {
      const focused = document.activeElement!;
      if (element === focused) return 'Enter';
      const before = element.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING;
      return before ? 'Shift+Tab' : 'Tab';
    });
    await page.keyboard.press(key);
    if (key === 'Enter') return;
  }
  expect.fail(`The keyboard does not reach ${name}.`);
};

async function make(page: Page, use: Use, move: Move) {
  if (move.type === 'request') await use(page, `Request ${symbolLabel({ k: 4 }, move.symbol)}`);
  if (move.type === 'finish')
    await use(page, new RegExp(`^Finish job.* servers? ${move.columns[0]}\\b`));
  if (move.type !== 'serve') return;
  for (const column of move.columns) await use(page, new RegExp(`^Server ${column},`));
  await use(page, 'Serve');
}

describeSite('review', (site) => {
  const ways = [
    { way: 'by clicks on a phone', use: byClick, options: PHONE },
    { way: 'by keyboard', use: byKeys, options: { viewport: { width: 1280, height: 800 } } },
  ];
  let lost: Promise<{ url: string; record: object }> | undefined;

  /** The player of simplex-3 serves a from three servers where one would do. */
  async function loseGame() {
    const { player, adversary } = await twoPeople(site, ['simplex-3', 3, 'Online']);
    await press(adversary, 'Request a');
    await serve(player, 2, 4, 7);
    await press(adversary, 'Request c');
    await see(player, 'Serve the request for c');
    await press(player, 'Resign');
    await press(player, 'Really resign?');
    await seeWinner('adversary', player);
    return { url: player.url(), record: await recordAt(player) };
  }

  it.each(ways)('reviews a lost game $way', async ({ use, options }) => {
    const { url, record } = await (lost ??= loseGame());
    const page = await site.visit(url, options);
    await use(page, /^Review/, 'link');
    await see(page, 'The adversary won. With best play, the player wins from the start.');
    await (use === byKeys ? page.keyboard.press('ArrowRight') : use(page, 'Next move'));
    await see(page, 'Move 1 of 4');
    await use(page, 'Go to the mistake');
    await see(page, 'Move 2 threw the win away. Better: serve a from server 1.');
    const server = await page.getByRole('button', { name: /^Server 1,/ }).boundingBox();
    expect(server!.y).toBeLessThan(options.viewport.height);
    await expectAccessible(page);
    const link = await page.getByLabel('Link to this position').inputValue();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      use(page, 'Download the record', 'link'),
    ]);
    expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toEqual(record);

    await use(page, 'Show the better move');
    await see(page, 'The player serves a from server 1.');
    await use(page, 'Back to the game');
    await use(page, 'Try again');
    await make(page, use, { type: 'serve', columns: [2, 3] });
    await see(page, 'That keeps the win.');
    await use(page, 'Back to the game');
    await use(page, 'Step through this line');
    await make(page, use, { type: 'request', symbol: 2 });
    await see(page, 'Move 3 of 3');
    await see(page, 'With best play from here');
    await expectAccessible(page);
    await use(page, 'Back to the game');
    await see(page, 'Move 2 of 4');

    await page.route('**/api/**', (route) => route.abort());
    await page.goto(link);
    await see(page, 'Move 2 threw the win away');
  });

  it('opens a record that is pasted, chosen or dropped, and refuses a doctored one', async () => {
    const menu = { type: 'menu', sets: [[1]] };
    const game = { version: 1, code: 'triangle', model: 'strong', t: 2, moves: [menu] };
    const page = await site.visit('review', PHONE);
    await page
      .getByLabel('Record', { exact: true })
      .fill(JSON.stringify({ ...game, winner: 'player' }));
    await press(page, 'Review it');
    await see(page, 'It says that the player won, but by its moves the game is not over.');
    await expectAccessible(page);

    const buffer = Buffer.from(JSON.stringify({ ...game, t: 1, winner: null }));
    await page.locator('[type=file]').setInputFiles({ name: 'a.json', mimeType: '', buffer });
    await press(page, 'Go to the mistake');
    await see(page, 'the menu has no free set for it');
    await press(page, 'Try again');
    await see(page, 'Draft a menu');

    await press(page, 'Back to the game');
    await page.getByRole('link', { name: 'My games' }).last().click();
    await see(page, 'Review a record');
    const moves = [
      { type: 'batch', symbols: [1, 2] },
      { type: 'resign', side: 'player' },
    ];
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'b.json'));
        return transfer;
      },
      JSON.stringify({ ...game, model: 'batch', moves, winner: 'adversary' }),
    );
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await press(page, 'Go to the mistake');
    await press(page, 'Try again');
    for (const column of [1, 2]) await byClick(page, new RegExp(`^Server ${column},`));
    await press(page, 'Serve batch');
    await see(page, 'You won!');
  });
});
