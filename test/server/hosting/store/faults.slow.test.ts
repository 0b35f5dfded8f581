import Database from 'libsql';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { limitFileSize, NO_PRLIMIT } from '../../../support/disk.ts';
import { cableTo, describePostgres, query, scratchDatabase } from '../../../support/postgres.ts';
import { scratchFolder } from '../../../support/server.ts';
import { READS, WRITES } from './operations.ts';

const BUILT = 'node_modules/.cache/store-process';
const TABLES =
  'games seats moves visits classes students bans rounds predictions boards decisions roster class_keys assignments exercise_games'.split(
    ' ',
  );
const TIMES = ['created_at', 'active_at', 'at'];
const OPERATIONS = Object.keys({ ...READS, ...WRITES });

beforeAll(async () => {
  const output = { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' };
  const ssr = 'test/server/hosting/store/store-process.ts';
  const settings = { ssr, target: 'node20', outDir: BUILT, rolldownOptions: { output } };
  await build({ configFile: false, logLevel: 'error', build: settings });
});

async function storeProcess(location: string) {
  const child = fork(`${BUILT}/main.mjs`, [location], { execArgv: [] });
  const ended = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), ended);
  onTestFinished(async () => void (await kill()));
  await once(child, 'message');
  async function ask(command: string, argument: unknown) {
    child.send([command, argument]);
    return (await once(child, 'message'))[0];
  }
  /** The outcome of each operation, by name. */
  async function run(names: string[]) {
    const outcomes = {};
    for (const name of names) outcomes[name] = await ask('run', name);
    return outcomes;
  }
  async function contents() {
    const rows = [];
    for (const table of TABLES) {
      for (const row of (await ask('sql', `select * from ${table}`)).value) {
        rows.push(table + JSON.stringify(row, (key, it) => (TIMES.includes(key) ? 0 : it)));
      }
    }
    return rows.sort();
  }
  return { pid: child.pid!, kill, ask, run, contents };
}

type StoreProcess = Awaited<ReturnType<typeof storeProcess>>;
/** Starts a fault, and gives the function that ends it. */
type Fault = (store: StoreProcess) => Promise<() => unknown>;

/**
 * Runs every operation during the fault, then saves some moves, runs every operation again, and
 * kills the process. Gives all that was answered, and what a new process finds.
 */
async function runAll(location: string, fault?: Fault) {
  const store = await storeProcess(location);
  for (const name of OPERATIONS) expect(await store.ask('prepare', name)).toEqual({ value: null });
  const mend = await fault?.(store);
  const during = await store.run(fault ? OPERATIONS : Object.keys(READS));
  await mend?.();
  for (const seq of [0, 1, 2]) expect(await store.ask('move', seq)).toEqual({ value: true });
  // Read from outside before any operation is run again, which could reset a statement left open.
  const reader = await storeProcess(location);
  const between = await reader.contents();
  await reader.kill();
  const answers = await store.run(OPERATIONS);
  await store.kill();
  return {
    during,
    after: { between, answers, kept: await (await storeProcess(location)).contents() },
  };
}

/** Gives the check that a fault refuses every write, and leaves no trace once it has ended. */
function survivalCheck(fresh: () => Promise<string>) {
  let faultless: Awaited<ReturnType<typeof runAll>>;
  return async (location: string, outage: string | null, fault: Fault) => {
    faultless ??= await runAll(await fresh());
    expect(Object.values(faultless.after.answers).filter((answer) => 'error' in answer)).toEqual(
      [],
    );
    const { during, after } = await runAll(location, fault);
    const refusal = { error: expect.any(String), outage };
    for (const name in WRITES) expect(during[name], name).toEqual(refusal);
    for (const name in READS)
      expect(during[name], name).toBeOneOf([faultless.during[name], refusal]);
    expect(after).toEqual(faultless.after);
  };
}

/** Every change to a class begins by raising its revision. That passes, so the fault strikes later. */
const TRIGGERS = TABLES.flatMap((table) =>
  ['insert', 'update', 'delete'].map((event) => ({
    name: `fault_${table}_${event}`,
    on: `after ${event} on ${table}`,
    when: table === 'classes' && event === 'update' ? 'new.revision = old.revision' : 'true',
  })),
);

test('the operations are all the methods of the store', () => {
  const files = ['store', 'class-store', 'class-reader', 'class-writer', 'expiry'];
  const methods = files.flatMap((file) => {
    const source = readFileSync(`server/hosting/store/${file}.ts`, 'utf8');
    return [...source.matchAll(/^export class (\w+)[^]*?^}/gm)].flatMap(([body, owner]) =>
      [...body.matchAll(/^ {2}(?:async \*?)?(?!constructor|close)(\w+)[(<]/gm)].map(
        ([, name]) => `${owner}.${name}`,
      ),
    );
  });
  expect(methods.sort()).toEqual(OPERATIONS.toSorted());
});

describe('every operation on SQLite comes through', () => {
  const fresh = async () => join(scratchFolder(), 'games.db');
  const check = survivalCheck(fresh);

  /** Runs SQL from another connection, to start a fault and to end it. */
  const outside = (file: string, start: string, end: string) => async () => {
    const other = new Database(file);
    other.exec(start);
    return () => (other.exec(end), other.close());
  };
  const atEachWrite = (file: string, action: string) =>
    outside(
      file,
      `create table ballast (bytes, game references games deferrable initially deferred);
      ${TRIGGERS.map(({ name, on, when }) => `create trigger ${name} ${on} when ${when} begin ${action}; end`).join(';')}`,
      TRIGGERS.map(({ name }) => `drop trigger ${name}`).join(';'),
    );

  test('a lock', async () => {
    const file = await fresh();
    await check(
      file,
      'another program has locked it',
      outside(file, 'begin immediate', 'rollback'),
    );
  });

  test('a full disk', async () => {
    const file = await fresh();
    await check(file, 'its disk is full', async (store) => {
      const mend = await atEachWrite(file, 'insert into ballast values (zeroblob(100000), null)')();
      await store.ask('sql', 'pragma max_page_count = 1');
      return async () => (mend(), await store.ask('sql', 'pragma max_page_count = 1000000'));
    });
  });

  test.skipIf(NO_PRLIMIT)('an I/O error', async () => {
    await check(await fresh(), 'its disk is full or failing', async ({ pid }) => {
      limitFileSize(pid, 1);
      return () => limitFileSize(pid, 'unlimited');
    });
  });

  test.each([
    ['keeps the rows so far', "select raise(fail, 'no')"],
    ['undoes its statement', "select raise(abort, 'no')"],
    ['ends its transaction', "select raise(rollback, 'no')"],
    ['fails the commit', "insert into ballast values (null, 'no such game')"],
  ])('a constraint that %s', async (_, action) => {
    const file = await fresh();
    await check(file, null, atEachWrite(file, action));
  });

  test('with commits synced through the cache of the drive', async () => {
    const store = await storeProcess(await fresh());
    expect((await store.ask('sql', 'pragma synchronous')).value).toEqual([{ synchronous: 2 }]);
    expect((await store.ask('sql', 'pragma fullfsync')).value).toEqual([{ fullfsync: 1 }]);
  });
});

describePostgres('every operation on PostgreSQL comes through', () => {
  const check = survivalCheck(scratchDatabase);

  test('a lock', async () => {
    const url = await scratchDatabase();
    await check(
      `${url}?options=-c%20lock_timeout%3D20`,
      'another program has locked it',
      async () => {
        const other = new pg.Client(url);
        await other.connect();
        await other.query(`begin; lock table ${TABLES.join()}`);
        return async () => (await other.query('rollback'), other.end());
      },
    );
  });

  test('with commits synced, though the database is set not to', async () => {
    const store = await storeProcess(
      `${await scratchDatabase()}?options=-c%20synchronous_commit%3Doff`,
    );
    const shown = await store.ask('sql', 'show synchronous_commit');
    expect(shown.value).toEqual([{ synchronous_commit: 'on' }]);
  });

  test('a lost connection', async () => {
    const cable = await cableTo(await scratchDatabase());
    await check(cable.url, 'it cannot be reached', async () => (cable.cut(), cable.mend));
  });

  describe.each([
    ['a statement', 'immediate'],
    ['the commit', 'deferred'],
  ])('in %s,', (_, timing) => {
    test.each([
      ['a full disk', 'raise disk_full', 'its disk is full'],
      ['an I/O error', 'raise io_error', 'its disk is full or failing'],
      ['a constraint', 'raise check_violation', null],
      [
        'a session that ends',
        'perform pg_terminate_backend(pg_backend_pid()), pg_sleep(9)',
        'it cannot be reached',
      ],
    ])('%s', async (_, action, outage) => {
      const url = await scratchDatabase();
      const triggers = TRIGGERS.map(
        ({
          name,
          on,
          when,
        }) => `create constraint trigger ${name} ${on} deferrable initially ${timing}
          for each row when (${when}) execute function fault()`,
      );
      await check(url, outage, async () => {
        await query(
          url,
          `create function fault() returns trigger language plpgsql as 'begin ${action}; end'; ${triggers.join(';')}`,
        );
        return () => query(url, 'drop function fault cascade');
      });
    });
  });
});
