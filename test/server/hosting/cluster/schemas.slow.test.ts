import { expect, test } from 'vitest';
import {
  describePostgres,
  query,
  scratchDatabase,
  scratchRole,
  withSearchPath,
} from '../../../support/postgres.ts';
import { serverForTest } from '../../../support/server.ts';

async function expectSeparate(...urls: string[]) {
  const servers = [];
  for (const db of urls) servers.push(await serverForTest({ db }));
  for (const home of servers) {
    const { id } = await home.create();
    for (const server of servers) {
      expect((await server.get(`/api/games/${id}`)).status).toBe(server === home ? 200 : 404);
    }
  }
}

describePostgres('installations in the schemas of one database', () => {
  test('keep their own games, with the schema in the URL', async () => {
    const db = await scratchDatabase();
    await query(db, 'create schema second; create schema "Year.3"');
    await expectSeparate(withSearchPath(db, 'second'), db, withSearchPath(db, '"Year.3"'));
  });

  test('keep their own games, with the schema set on a role or named after it', async () => {
    const [set, named] = [await scratchRole(), await scratchRole()];
    const db = await scratchDatabase();
    await query(
      db,
      `create schema second authorization ${set.name};
       alter role ${set.name} set search_path = second;
       create schema authorization ${named.name}`,
    );
    await expectSeparate(db, set.urlOf(db), named.urlOf(db));
  });

  test('keep their games when an empty schema comes before theirs on the path', async () => {
    const db = await scratchDatabase();
    const { id } = await (await serverForTest({ db })).create();
    await query(db, 'create schema authorization current_user');
    expect((await (await serverForTest({ db })).get(`/api/games/${id}`)).status).toBe(200);
  });

  test('are told the command that lets a role make its tables', async () => {
    const role = await scratchRole();
    const db = await scratchDatabase();
    await query(db, 'revoke create on schema public from public');
    const { message } = await serverForTest({ db: role.urlOf(db) }).catch((error) => error);
    expect(message).toMatch(/permission denied for schema public.* run: GRANT/);
    await query(db, /run: (.*)\.$/.exec(message)![1]);
    await (await serverForTest({ db: role.urlOf(db) })).create();
  });

  test("are told of a missing schema, and of another role's tables", async () => {
    const role = await scratchRole();
    const db = await scratchDatabase();
    await serverForTest({ db });
    await expect(serverForTest({ db: withSearchPath(db, 'absent') })).rejects.toThrow(
      'CREATE SCHEMA',
    );
    await expect(serverForTest({ db: role.urlOf(db) })).rejects.toThrow('a schema of its own');
  });
});
