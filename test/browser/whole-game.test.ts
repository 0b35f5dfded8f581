import { expect, it } from 'vitest';
import { recordAt, seeWinner, serve, twoPeople } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('a whole game', (site) => {
  it('takes two people through a game, a reload and a rematch, with a spectator', async () => {
    const { player, adversary } = await twoPeople(site, ['triangle', 2, 'Async']);
    expect(adversary.url()).toBe(player.url());
    const spectator = await site.visit(player.url());
    await see(player, '1 spectator');

    await press(adversary, 'Request a');
    await serve(player, 1);
    await press(adversary, 'Request a');
    await see(player, 'Player You to move');
    await Promise.all([player.reload(), adversary.reload()]);
    await serve(player, 2, 3);
    await press(adversary, /^Finish job 1/);
    await press(adversary, 'Request b');
    await seeWinner('adversary', player, adversary, spectator);
    expect((await recordAt(player)).moves).toHaveLength(6);
    await expectAccessible(adversary);

    const finished = player.url();
    await press(player, /^Rematch/);
    await press(adversary, 'Accept the rematch');
    await see(player, 'Adversary You');
    await see(adversary, 'Player You');
    await spectator.getByRole('link', { name: 'Go to the rematch' }).waitFor();
    await press(player, 'Resign');
    await press(player, 'Really resign?');
    await seeWinner('player', player, adversary);
    await player.goBack();
    await see(player, 'Go to the rematch');
    expect(player.url()).toBe(finished);
  });
});
