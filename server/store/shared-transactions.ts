import { sql, type Kysely } from 'kysely';
import { GroupCommit } from './group-commit.ts';
import { outageOf } from './outage.ts';
import type { Tables } from './schema.ts';

type Work<T> = (db: Kysely<Tables>) => Promise<T>;

/** SQLite works on the event loop, which a longer group would hold up. */
const MOST_IN_GROUP = 32;

/**
 * Runs pieces of work one after another in one transaction, so that they share its sync. One that
 * throws is undone alone.
 */
export class SharedTransactions {
  private readonly groups = new GroupCommit(MOST_IN_GROUP, (works: Work<unknown>[]) =>
    this.db.transaction().execute(async (db) => {
      const outcomes = [];
      for (const work of works) outcomes.push(await attempt(db, work));
      return outcomes;
    }),
  );

  constructor(private readonly db: Kysely<Tables>) {}

  /** Only work that locks the same row first may share a lane, or two hosts could deadlock. */
  run<T>(lane: string, work: Work<T>): Promise<T> {
    return this.groups.add(work, lane) as Promise<T>;
  }
}

async function attempt<T>(db: Kysely<Tables>, work: Work<T>): Promise<PromiseSettledResult<T>> {
  await sql`savepoint work`.execute(db);
  try {
    const value = await work(db);
    await sql`release savepoint work`.execute(db);
    return { status: 'fulfilled', value };
  } catch (reason) {
    // An outage may have ended the whole transaction.
    if (outageOf(reason)) throw reason;
    await sql`rollback to savepoint work`.execute(db);
    return { status: 'rejected', reason };
  }
}
