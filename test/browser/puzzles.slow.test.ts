import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { unwrap } from '../../shared/base/result.ts';
import { symbolLabel } from '../../shared/codes/labels.ts';
import { legalMoves } from '../../shared/game/legal.ts';
import type { Move } from '../../shared/game/move.ts';
import { replay } from '../../shared/game/record.ts';
import { play } from '../../shared/game/referee.ts';
import { checkRules } from '../../shared/game/rules.ts';
import { markAnswer } from '../../shared/puzzles/answer.ts';
import { generatePuzzle } from '../../shared/puzzles/generate.ts';
import { readName } from '../../shared/puzzles/name.ts';
import { Solver } from '../../shared/solver/solver.ts';
import { describeSite, expectAccessible, see } from './support/site.ts';

const SMALL_PHONE = { viewport: { width: 360, height: 640 } };
const MONDAY = 'v2-safe-medium-20261221';
const TUESDAY = 'v2-break-medium-20261222';

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name });

/** Presses a button from the keyboard, once it is enabled. */
const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true, disabled: false }).press('Enter');

/** Answers the named puzzle on a page that shows it from its start. */
function answering(page: Page, name: string) {
  const { settings, side, distance, ...puzzle } = unwrap(generatePuzzle(unwrap(readName(name))));
  const rules = unwrap(checkRules(settings));
  const solver = new Solver(rules);
  const moves = [...puzzle.moves];
  const now = () => unwrap(replay(rules, moves))[moves.length];
  const goal = { side, deadline: side === 'player' ? undefined : now().spent + distance };
  const answer = (right: boolean) =>
    legalMoves(rules, now())
      .moves.map((move) => ({
        move,
        ...markAnswer(solver, rules, unwrap(play(rules, now(), move)), goal),
      }))
      .find(({ mark }) => (mark === 'right') === right)!;

  async function make(move: Move) {
    if (move.type === 'request')
      await press(page, `Request ${symbolLabel(rules.code, move.symbol)}`);
    if (move.type === 'finish')
      await press(page, new RegExp(`^Finish job.* servers? ${move.columns[0]}\\b`));
    if (move.type !== 'serve') return;
    for (const column of move.columns) await press(page, new RegExp(`^Server ${column},`));
    await press(page, 'Serve');
  }

  return {
    async miss() {
      await make(answer(false).move);
      await press(page, 'Take it back');
    },
    async solve() {
      for (;;) {
        const { move, line } = answer(true);
        await make(move);
        moves.push(move, ...line);
        if (side === 'player' || now().ending) return see(page, /^Solved .*\.$/);
        await see(page, new RegExp(`^${goal.deadline! - now().spent} moves? left`));
      }
    },
  };
}

describeSite('puzzles', (site) => {
  async function visitAt(time: string, path: string) {
    const page = await site.person({ ...SMALL_PHONE, timezoneId: 'Pacific/Auckland' });
    await page.clock.setFixedTime(time);
    await page.goto(path);
    return page;
  }

  it('are solved one after another, and complete their steps', async () => {
    const page = await site.visit('puzzles', SMALL_PHONE);
    await see(page, /more requests? will follow/);
    await expectAccessible(page);
    await answering(page, 'v2-safe-easy-1').solve();
    await link(page, 'Next puzzle').click();
    await see(page, 'Puzzle 2');
    expect(page.url()).toMatch(/puzzles\?name=v2-safe-easy-2$/);

    await page.goto('puzzles/v1-break-easy-7');
    await see(page, 'Make a request fail in 2 moves');
    expect(await page.getByLabel('Link to this puzzle').inputValue()).toMatch(/=v1-break-easy-7$/);
    const old = answering(page, 'v1-break-easy-7');
    await old.miss();
    await old.solve();
    await see(page, 'Solved in 2 tries.');
    expect(await link(page, 'Next puzzle').getAttribute('href')).toMatch(/=v2-break-easy-8$/);
    expect(await page.evaluate(() => localStorage.getItem('batchgame.v1.learn.done'))).toBe(
      '["puzzle-safe-easy","puzzle-break-easy"]',
    );
  });

  it('offer another on the path once the answers have been shown', async () => {
    const page = await site.visit('learn?lesson=puzzle-safe-hard', SMALL_PHONE);
    const saved = () => page.evaluate(() => JSON.stringify(localStorage));
    await page.getByLabel('Show the answers').check();
    await answering(page, 'v2-safe-hard-1').solve();
    expect(await saved()).not.toMatch(/puzzle-safe-hard|puzzles\.safe\.hard/);
    await link(page, 'Now solve one on your own').click();
    await see(page, 'it will not count');
    await answering(page, 'v2-safe-hard-2').solve();
    await link(page, /^Next/).waitFor();
    expect(await saved()).toContain('puzzle-safe-hard');
    await expectAccessible(page);
  });

  it('keep a day’s misses over a reload, and share the result', async () => {
    const page = await visitAt('2026-12-21T23:50Z', 'puzzles?daily');
    await answering(page, MONDAY).miss();
    await page.reload();
    await see(page, '1 miss so far.');
    await page.clock.setFixedTime('2026-12-22T00:05Z');
    await answering(page, MONDAY).solve();
    await see(page, '1-day streak');

    // Plain http has neither of these.
    await page.evaluate(() => {
      for (const api of ['share', 'clipboard']) Reflect.deleteProperty(Navigator.prototype, api);
    });
    await press(page, 'Share result');
    await see(page, 'Copied.');
    const text = await page.getByLabel('Your result').inputValue();
    expect(text).toContain('Solved in 2 tries');
    await expectAccessible(page);

    await link(page, 'Go to today’s puzzle').click();
    await see(page, 'Daily puzzle, 22 Dec');
    await answering(page, TUESDAY).solve();
    await page.reload();
    await see(page, 'The next puzzle comes at 1:00');
    await page.evaluate(() => {
      navigator.share = async (data) => void (document.title = String(data?.text));
    });
    await press(page, 'Share result');
    await expect.poll(() => page.title()).toContain('at the first try 2-day streak');

    const friend = await visitAt('2026-12-22T00:10Z', text.split('\n').at(-1)!);
    await see(friend, 'This day is over');
    await answering(friend, MONDAY).solve();
    expect(await friend.getByText('-day streak').count()).toBe(0);
  });

  it('count the answers that were shown in another tab', async () => {
    const page = await visitAt('2026-12-21T12:00Z', 'puzzles?daily');
    const other = await page.context().newPage();
    await other.goto('puzzles?daily');
    await other.getByLabel('Show the answers').check();
    await see(page, 'You have seen the answers');
    await answering(page, MONDAY).solve();
    await page.goto('puzzles');
    await see(page, 'Solved with the answers shown. Share your result.');

    await page.goto('puzzles?daily=2026-12-22');
    await see(page, 'is not out yet');
  });
});
