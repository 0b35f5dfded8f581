import { expect, it } from 'vitest';
import { PHONE } from './support/play.ts';
import { describeSite, expectAccessible, see } from './support/site.ts';

const LACKS = {
  'what came with Safari 15.4': () => Reflect.deleteProperty(Array.prototype, 'findLast'),
  'module workers': () => (window.Worker = function Worker() {}),
};

describeSite('an old browser', (site) => {
  it.each(Object.entries(LACKS))('that lacks %s is told so', async (_, takeAway) => {
    const page = await site.person(PHONE);
    await page.addInitScript(takeAway);
    await page.goto('join/CDFHJK');
    await see(page, 'This browser is too old');
    await see(page, 'Safari 15.4');
    expect(await page.getByRole('main').count()).toBe(1);
    await expectAccessible(page);
  });
});
