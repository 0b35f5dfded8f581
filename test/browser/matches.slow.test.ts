import { expect, test } from 'vitest';
import { LINEUP } from '../../client/pages/learn/matches/lineup.ts';
import { oneTo } from '../../shared/base/arrays.ts';
import { unwrap } from '../../shared/base/result.ts';
import { freeSets } from '../../shared/codes/free-sets.ts';
import { checkRules } from '../../shared/game/rules.ts';
import { serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const SMALL_PHONE = { viewport: { width: 360, height: 640 } };
const doneSteps = () => localStorage['batchgame.v1.learn.done'] ?? '';

describeSite('matches against the bots', (site) => {
  test('a win completes the step', async () => {
    const rules = unwrap(checkRules(LINEUP['match-serve-1'].settings));
    const page = await site.visit('learn?lesson=match-serve-1', SMALL_PHONE);
    const busy = new Set<number>();
    for (const request of oneTo(rules.t)) {
      await see(page, `${request - 1} of ${rules.t} served`);
      const prompt = await page.getByRole('heading', { name: /^Serve the request/ }).innerText();
      const symbol = 'abc'.indexOf(prompt.trim().slice(-1)) + 1;
      const [smallest] = freeSets(rules, symbol, busy).sets;
      await serve(page, ...smallest);
      for (const column of smallest) busy.add(column);
    }
    await page.getByRole('link', { name: /^Next/ }).waitFor();
    expect(await page.evaluate(doneSteps)).toContain('match-serve-1');
  });

  test('a loss earns nothing, and can be reviewed or tried again', async () => {
    const page = await site.visit('learn?lesson=match-attack-2', SMALL_PHONE);
    for (const job of oneTo(4)) {
      await press(page, 'Request a');
      await press(page, new RegExp(`^Finish job ${job}`));
    }
    const review = await page.getByRole('link', { name: 'See why' }).getAttribute('href');
    expect(await page.evaluate(doneSteps)).toBe('');
    await press(page, 'Hint');
    await expectAccessible(page);
    await press(page, 'Try again');
    await see(page, '8 moves left');

    await page.goto(review!);
    await page.getByRole('group', { name: 'Replay' }).waitFor();
  });
});
