import { expect, it, onTestFinished } from 'vitest';
import { startTestServer } from '../support/server.ts';
import { hasWebKit, NO_WEBKIT, openWebKit } from './support/webkit.ts';

const skipped = !hasWebKit() && !process.env.CI;
if (skipped) process.stderr.write(`Skipping the game in WebKit. ${NO_WEBKIT}\n`);

const button = (name: string) =>
  `//button[not(@aria-disabled="true")][normalize-space()="${name}" or starts-with(@aria-label, "${name}")]`;

it.skipIf(skipped)(
  'WebKit plays a game against a bot, and runs the solver in its worker',
  async () => {
    expect(hasWebKit(), NO_WEBKIT).toBe(true);
    const server = await startTestServer();
    onTestFinished(() => server.close());
    const { goto, see, click, command } = await openWebKit();

    await goto(server.url);
    await click('//a[.="Custom game"]');
    await click('//option[@value="triangle"]');
    await click('//input[@value="async"]');
    await click('//input[@value="adversary"]');
    await see('against the longest defence');
    await click(button('Start the game'));

    await click(button('Request a'));
    await see('Job 1');
    await click(button('Request a'));
    await see('Job 2');
    await click(
      '//button[starts-with(@aria-label, "Finish job")][contains(@aria-label, "on server 1")]',
    );
    await click(button('Request b'));
    await see('The adversary wins');
    await command('refresh', {});
    await see('The adversary wins');

    // The worker loads the code for a review on demand.
    await click('//a[.="Review"]');
    await see('With best play');
  },
);
