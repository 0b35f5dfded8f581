import { join } from 'node:path';
import type { Page, WebSocketRoute } from 'playwright-core';
import { expect, it } from 'vitest';
import { scratchFolder, startTestServer } from '../support/server.ts';
import { recordAt, seeWinner, serve, twoPeople } from './support/play.ts';
import { describeSite, press, see } from './support/site.ts';

/** Stands between a page and the server, as a bad network does. */
class Link {
  down = false;
  /** Which messages from the server are lost. */
  loses: RegExp | null = null;
  lost = 0;
  private sockets: WebSocketRoute[] = [];

  attach = (page: Page) =>
    page.routeWebSocket(/socket\.io/, (socket) => {
      const server = socket.connectToServer();
      this.sockets.push(socket, server);
      // Holding back the handshake keeps the page from connecting.
      server.onMessage((message) => {
        if (this.down || this.loses?.test(String(message))) this.lost++;
        else socket.send(message);
      });
    });

  async cut() {
    await Promise.all(this.sockets.splice(0).map((socket) => socket.close()));
  }

  async restore() {
    this.down = false;
    this.loses = null;
    await this.cut();
  }

  async untilLost(count: number) {
    await expect.poll(() => this.lost, { timeout: 30_000 }).toBeGreaterThanOrEqual(count);
  }
}

describeSite('a bad connection', (site) => {
  async function game() {
    const link = new Link();
    return { link, ...(await twoPeople(site, ['triangle', 2, 'Online'], link.attach)) };
  }

  it('is shown, and a move made meanwhile is sent afterwards', async () => {
    const { link, player, adversary } = await game();
    await press(adversary, 'Request a');
    await see(player, 'Player You to move');
    link.down = true;
    await link.cut();
    await see(player, 'Reconnecting…');
    await see(adversary, 'Player Away');
    await serve(player, 1);
    await see(player, 'Your move will be sent');
    await link.restore();
    await press(adversary, 'Request b');
    await serve(player, 2);
    await seeWinner('player', player, adversary);
    site.excuse(/WebSocket/);
  });

  it('plays a move once when its acknowledgement is lost', async () => {
    const { link, player, adversary } = await game();
    await press(adversary, 'Request a');
    await see(player, 'Player You to move');
    link.loses = /^4[23]/;
    await serve(player, 1);
    await press(adversary, 'Request b');
    await link.untilLost(3);
    await link.restore();
    await serve(player, 2);
    await seeWinner('player', player, adversary);
    expect((await recordAt(player)).moves).toHaveLength(4);
    expect(await player.getByRole('alert').filter({ hasText: /./ }).count()).toBe(0);
  });

  it('fills a gap in the moves on waking, and at the next move heard', async () => {
    const { link, player, adversary } = await game();
    link.loses = /"request".*"symbol":1}}]$/;
    await press(adversary, 'Request a');
    await link.untilLost(1);
    await player.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await serve(player, 1);
    await press(adversary, 'Request a');
    await link.untilLost(2);
    await see(adversary, 'Player Here to move');
    await press(adversary, 'Resign');
    await press(adversary, 'Really resign?');
    await seeWinner('player', player);
  });

  it('goes on after the server restarts', async () => {
    const settings = { db: join(scratchFolder(), 'games.db'), port: site.server.port };
    await site.server.close();
    site.server = await startTestServer(settings);
    const { player, adversary } = await twoPeople(site, ['triangle', 2, 'Online']);
    await press(adversary, 'Request a');
    await serve(player, 2, 3);
    await see(adversary, 'Adversary You to move');
    await site.server.close();
    await see(adversary, 'Reconnecting…');
    await press(adversary, 'Request b');
    site.server = await startTestServer(settings);
    await seeWinner('adversary', player, adversary);
    await Promise.all([player.close(), adversary.close()]);
    await site.server.close();
    site.server = await startTestServer();
    site.excuse(/WebSocket|ERR_CONNECTION|ERR_EMPTY_RESPONSE/);
  });
});
