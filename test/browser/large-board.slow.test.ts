import { expect, it } from 'vitest';
import { fillForm, invite, PHONE, recordAt, seeWinner } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('a large board', (site) => {
  async function start(code: string, t: number) {
    const player = await site.visit();
    await fillForm(player, 'Another by name…', t);
    await player.getByLabel('Name', { exact: true }).fill(code);
    const adversary = await site.visit(
      await invite(player, 'Another by name…', t, 'Online'),
      PHONE,
    );
    return { player, adversary };
  }

  it('is played from the list of sets, and by keyboard', async () => {
    const { player, adversary } = await start('evasive-3-2', 3);
    await adversary.getByLabel('Symbol, 1 to 27').fill('20');
    await press(adversary, 'Request');
    await see(player, 'There may be more.');
    await player
      .getByRole('button', { name: /^servers .* in the structure/ })
      .first()
      .click();
    await see(player, 'That gives x20.');
    await expectAccessible(player);
    await press(player, 'Serve');
    await see(adversary, '3 of 54 busy');
    await expectAccessible(adversary);

    await adversary.getByRole('option', { name: 'Request x20', exact: true }).click();
    await see(player, 'Serve the request for x20');
    const grid = player.getByRole('listbox', { name: 'Servers' });
    await player.getByRole('option', { name: 'Server 19', exact: true }).hover();
    await see(player, 'Server 19 holds x19');
    for (const key of ['Home', ...Array(19).fill('ArrowRight'), 'Space']) await grid.press(key);
    await press(player, 'Serve');
    await see(adversary, '4 of 54 servers used');
    expect((await recordAt(player)).moves[3]).toEqual({ type: 'serve', columns: [20] });
  });

  it('explains a loss', async () => {
    const { player, adversary } = await start('replication-40x1', 2);
    await press(adversary, 'Request');
    await player.getByRole('button', { name: /^server 1\b/ }).click();
    await press(player, 'Serve');
    await see(adversary, '1 of 40 busy');
    await press(adversary, 'Request');
    await seeWinner('adversary', player);
    await see(player, 'none of them is free');
    await see(player, 'blocked by job 1');
  });
});
