import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { symbolLabel } from '../../shared/codes/labels.ts';
import { legalMoves } from '../../shared/game/legal.ts';
import type { Move } from '../../shared/game/move.ts';
import { replay } from '../../shared/game/record.ts';
import { play } from '../../shared/game/referee.ts';
import { checkRules } from '../../shared/game/rules.ts';
import { markAnswer } from '../../shared/puzzles/answer.ts';
import { generatePuzzle } from '../../shared/puzzles/generate.ts';
import { readName } from '../../shared/puzzles/name.ts';
import { unwrap } from '../../shared/base/result.ts';
import { Solver } from '../../shared/solver/solver.ts';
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

/** Answers the puzzle on the page wrongly once, then rightly to its end. */
async function solve(page: Page, use: Use, name: string) {
  const { settings, side, distance, ...puzzle } = unwrap(generatePuzzle(unwrap(readName(name))));
  const rules = unwrap(checkRules(settings));
  const moves = [...puzzle.moves];
  const now = () => unwrap(replay(rules, moves))[moves.length];
  const goal = { side, deadline: side === 'player' ? undefined : now().spent + distance };
  const answer = (right: boolean) =>
    legalMoves(rules, now())
      .moves.map((move) => ({
        move,
        ...markAnswer(new Solver(rules), rules, unwrap(play(rules, now(), move)), goal),
      }))
      .findLast(({ mark }) => (mark === 'right') === right)!;

  await see(page, side === 'player' ? 'Find a safe set.' : `Break this code in ${distance}.`);
  expect(await page.getByLabel('Link to this puzzle').inputValue()).toContain(`/puzzles/${name}`);
  await make(page, use, answer(false).move);
  await see(page, /^(That loses|Too slow)/);
  await expectAccessible(page);
  await use(page, 'Take it back');
  do {
    const { move, line } = answer(true);
    await make(page, use, move);
    moves.push(move, ...line);
    await see(
      page,
      side === 'player' || now().ending ? 'Solved.' : `${goal.deadline! - now().spent} move`,
    );
  } while (side === 'adversary' && !now().ending);
  if (side === 'player') await page.getByRole('heading', { name: 'keeps the win' }).waitFor();
  await expectAccessible(page);
  await use(page, 'Next puzzle', 'link');
  await see(page, 'Puzzle 2');
}

describeSite('review and puzzles', (site) => {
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
    await use(page, 'Review the game', 'link');
    await see(page, 'The adversary won. With best play, the player wins from the start.');
    await (use === byKeys ? page.keyboard.press('ArrowRight') : use(page, 'Next move'));
    await see(page, 'Step 1 of 4');
    await use(page, 'Go to the player’s mistake, move 2');
    await see(page, 'Move 2 threw the game away. Best play punishes it:');
    const server = await page.getByRole('button', { name: /^Server 1,/ }).boundingBox();
    expect(server!.y).toBeLessThan(options.viewport.height);
    await expectAccessible(page);
    const link = await page.getByLabel('Link to this position').inputValue();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      use(page, 'Download the record', 'link'),
    ]);
    expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toEqual(record);

    await use(page, 'Try again from here');
    await make(page, use, { type: 'serve', columns: [2, 3] });
    await see(page, 'That keeps the win.');
    await use(page, 'Back to the game');
    await use(page, 'Step through this line');
    await make(page, use, { type: 'request', symbol: 2 });
    await see(page, 'Step 3 of 3');
    await see(page, 'With best play from here');
    await expectAccessible(page);
    await use(page, 'Back to the game');
    await see(page, 'Step 2 of 4');

    await page.route('**/api/**', (route) => route.abort());
    await page.goto(link);
    await see(page, 'Move 2 threw the game away');
  });

  it.each(ways)('solves a puzzle of each kind $way', async ({ use, options }) => {
    const page = await site.visit('puzzles', options);
    await solve(page, use, 'v1-safe-easy-1');
    await use(page, 'Break the code', 'link');
    await solve(page, use, 'v1-break-easy-1');
    await page.goto('puzzles');
    await see(page, 'Puzzle 2');
  });

  it('opens a record that is pasted, chosen or dropped, and refuses a doctored one', async () => {
    const menu = { type: 'menu', sets: [[1]] };
    const game = { version: 1, code: 'triangle', model: 'strong', t: 2, moves: [menu] };
    const page = await site.visit('review', PHONE);
    await page.getByLabel('Record').fill(JSON.stringify({ ...game, winner: 'player' }));
    await press(page, 'Review it');
    await see(page, 'It says that the player won, but by its moves the game is not over.');
    await expectAccessible(page);

    const buffer = Buffer.from(JSON.stringify({ ...game, t: 1, winner: null }));
    await page.locator('[type=file]').setInputFiles({ name: 'a.json', mimeType: '', buffer });
    await press(page, 'Go to the player’s mistake, move 1');
    await see(page, 'the menu has no free set for it');
    await press(page, 'Try again from here');
    await see(page, 'Draft a menu');

    await page.getByRole('link', { name: 'Open another' }).click();
    await see(page, 'Review a game');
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
    await press(page, 'Go to the player’s mistake, move 2');
    await press(page, 'Try again from here');
    for (const column of [1, 2]) await byClick(page, new RegExp(`^Server ${column},`));
    await press(page, 'Serve batch');
    await see(page, 'this time the game is yours');
  });
});
