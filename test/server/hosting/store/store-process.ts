// Holds a store in a process that a test can kill, and runs the commands that its parent sends.
import { sql } from 'kysely';
import { outageOf } from '../../../../server/hosting/common/failures.ts';
import { openPostgres } from '../../../../server/hosting/store/postgres.ts';
import { openSqlite } from '../../../../server/hosting/store/sqlite.ts';
import { prepare, READS, WRITES } from './operations.ts';

const [location] = process.argv.slice(2);
const store = await (location.includes('://') ? openPostgres(location) : openSqlite(location));
const operations = { ...WRITES, ...READS };

const COMMANDS = {
  prepare: (id) => prepare(store, id),
  run: (name) => operations[name](store, name),
  move: (seq) => store.append('Store.probe', seq, { type: 'request', symbol: 2 }, null),
  sql: async (text) => (await sql.raw(text).execute(store['db'])).rows,
};

process.on('message', ([command, argument]) =>
  COMMANDS[command](argument).then(
    (value) => process.send!({ value: value ?? null }),
    (error) => process.send!({ error: error.message, outage: outageOf(error) }),
  ),
);
process.send!('ready');
