import { createAdapter } from '@socket.io/postgres-adapter';
import { createServer } from 'node:http';
import pg from 'pg';
import { Server } from 'socket.io';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NodeChannel } from '../../../../server/hosting/cluster/node-channel.ts';
import { log } from '../../../../server/hosting/common/log.ts';
import { openPostgres } from '../../../../server/hosting/store/postgres.ts';
import {
  cableTo,
  describePostgres,
  query,
  scratchDatabase,
  withSearchPath,
} from '../../../support/postgres.ts';
import { eventually } from '../../../support/server.ts';

function wireTo(db: string, hear = (message: unknown) => void message) {
  const io = new Server(createServer());
  const channel = new NodeChannel(db, io, hear);
  onTestFinished(async () => {
    await io.close();
    await channel.close();
  });
  return channel;
}

const install = async (db: string) => (await openPostgres(db)).close();

/** Two channels of one installation, once the second hears the first. */
async function pairOn(db: string) {
  const heard = new Set<string>();
  wireTo(db, ({ node }) => heard.add(node));
  const sender = wireTo(db);
  const carry = (node: string) =>
    eventually(() => {
      sender.send({ node });
      expect(heard.has(node)).toBe(true);
    });
  await carry('hello');
  return { heard, sender, carry };
}

function watchLog() {
  const logged = vi.spyOn(log, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  return logged.mock.calls;
}

describePostgres('the channel between nodes', () => {
  test('carries messages on both sides of the length that NOTIFY allows', async () => {
    const db = await scratchDatabase();
    await install(db);
    const heard = new Set<number>();
    wireTo(db, ({ node }) => heard.add(node.length));
    const sender = wireTo(db);
    await eventually(() => {
      sender.send({ node: '' });
      expect(heard).toContain(0);
    });
    const lengths = [...Array.from({ length: 30 }, (_, n) => 7750 + 10 * n), 500_000];
    for (const length of lengths) sender.send({ node: 'x'.repeat(length) });
    await eventually(() => expect(heard).toEqual(new Set([0, ...lengths])));
  });

  test('carries nothing from one installation to another', async () => {
    const db = await scratchDatabase();
    await query(db, 'create schema second; create schema third');
    const urls = ['public', 'second', 'third'].map((schema) => withSearchPath(db, schema));
    await Promise.all(urls.map(install));
    const pairs = await Promise.all(urls.map(pairOn));
    const news = (n: number) => [`${n}`, `${n}`.repeat(9000)];
    for (const [n, { carry }] of pairs.entries()) for (const node of news(n)) await carry(node);
    for (const [n, { carry, heard }] of pairs.entries()) {
      await carry('last');
      expect(heard).toEqual(new Set(['hello', ...news(n), 'last']));
    }
  });

  test.each(['public', 'first'])(
    "talks to an earlier version's node in the schema %s, which uses the adapter's defaults",
    async (schema) => {
      const database = await scratchDatabase();
      await query(database, 'create schema first; create schema second');
      const db = withSearchPath(database, schema);
      for (const url of [db, withSearchPath(database, 'second'), db]) await install(url);
      const pool = new pg.Pool({ connectionString: db });
      const earlier = new Server(createServer(), { adapter: createAdapter(pool) });
      onTestFinished(async () => {
        await earlier.close();
        await pool.end();
      });
      const heard = new Set<string>();
      earlier.on('bulletin', ({ node }) => heard.add(node));
      const channel = wireTo(db, ({ node }) => heard.add(node));
      await eventually(() => {
        channel.send({ node: 'later' });
        earlier.serverSideEmit('bulletin', { node: 'earlier' });
        expect(heard).toEqual(new Set(['earlier', 'later']));
      });
    },
  );

  test('logs an outage once, without the password, and goes on after it', async () => {
    const url = new URL(await scratchDatabase());
    url.password ||= 'sesame';
    await install(url.href);
    const cable = await cableTo(url.href);
    const { sender, carry } = await pairOn(cable.url);
    const logged = watchLog();
    cable.cut();
    for (let n = 0; n < 50; n++) sender.send({ node: 'lost' });
    await eventually(() => expect(logged).toHaveLength(2));
    cable.mend();
    await carry('back');
    // One line from each of the two channels.
    expect(logged).toHaveLength(2);
    expect(logged.map(([{ err }]) => err.stack).join()).not.toContain(url.password);
  });

  test('logs a long message that cannot be sent', async () => {
    const db = await scratchDatabase();
    await install(db);
    const { sender } = await pairOn(db);
    const logged = watchLog();
    await query(db, 'drop table socket_io_attachments');
    sender.send({ node: 'x'.repeat(9000) });
    await eventually(() =>
      expect(logged).toMatchObject([[{ err: { code: '42P01' } }, expect.any(String)]]),
    );
  });

  test('opens once the database can be reached', async () => {
    const db = await scratchDatabase();
    await install(db);
    const cable = await cableTo(db);
    const logged = watchLog();
    cable.cut();
    const pair = pairOn(cable.url);
    await eventually(() => expect(logged).toHaveLength(2));
    cable.mend();
    expect((await pair).heard).toContain('hello');
  });
});
