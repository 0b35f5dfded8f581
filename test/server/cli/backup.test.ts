import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder, serverForTest } from '../../support/server.ts';
import { batchgame } from './command.ts';

test('a backup of a running server restores its games and seats, and overwrites nothing', async () => {
  const server = await serverForTest();
  const { id, tokens, adversary } = await server.seated();
  await adversary.move(id, 0, { type: 'request', symbol: 1 });
  const copy = join(scratchFolder(), "it's a copy.db");
  const backup = (db) => batchgame(['backup', copy, '--db', db]);
  expect(await backup(`${server.db}x`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no data file'),
  });
  expect(await backup(server.db)).toMatchObject({ status: 0 });
  expect(await backup(server.db)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });

  const restored = await serverForTest({ db: copy });
  const player = await restored.enter(id, tokens.player);
  expect(await player.move(id, 1, { type: 'serve', columns: [1] })).toEqual({ ok: true });
});

test('with DATABASE_URL set, only a file that is named is copied', async () => {
  const { db } = await serverForTest();
  vi.stubEnv('DATABASE_URL', 'postgres://db.example/batchgame');
  onTestFinished(() => void vi.unstubAllEnvs());
  const copy = join(scratchFolder(), 'copy.db');
  expect(await batchgame(['backup', copy])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pg_dump'),
  });
  expect(await batchgame(['backup', copy, '--db', db])).toMatchObject({ status: 0 });
});
