import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { expect, onTestFinished, test } from 'vitest';
import { Wire } from '../../../server/cluster/wire.ts';
import { openPostgres } from '../../../server/store/postgres.ts';
import { describePostgres, scratchDatabase } from '../../support/postgres.ts';
import { eventually } from '../../support/server.ts';

function wireTo(db: string, hear = (bulletin: unknown) => void bulletin) {
  const io = new Server(createServer());
  const wire = new Wire(db, io, hear);
  onTestFinished(async () => {
    await io.close();
    await wire.close();
  });
  return wire;
}

describePostgres('the wire between nodes', () => {
  test('carries bulletins on both sides of the length that NOTIFY allows', async () => {
    const db = await scratchDatabase();
    await (await openPostgres(db)).close();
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
});
