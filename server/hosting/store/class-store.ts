import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';
import { fail, type Result } from '../../../shared/base/result.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { outageOf, Refused } from '../common/failures.ts';
import { boardOf, CLASS_COLUMNS, classOf, ClassReader } from './class-reader.ts';
import { ClassWriter } from './class-writer.ts';
import { GroupCommit } from './group-commit.ts';
import type { Board, SavedClass } from './saved-class.ts';
import type { Tables } from './tables.ts';

type Work<T> = (db: Kysely<Tables>) => Promise<T>;

/** SQLite works on the event loop, which a longer group would hold up. */
const MOST_IN_GROUP = 32;

/**
 * Runs pieces of work one after another in one transaction, so that they share its sync. One that
 * throws is undone alone.
 */
class SharedTransactions {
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

export const UNKNOWN_CLASS = fail(
  'unknown-class',
  'There is no such class. It may have been deleted, or have expired.',
);

/**
 * The truth about every class. A change begins by raising the class's revision, which holds its row:
 * so changes to one class take turns, whichever host makes them, and each decides on what it reads.
 */
export class ClassStore {
  private readonly changes: SharedTransactions;

  constructor(private readonly db: Kysely<Tables>) {
    this.changes = new SharedTransactions(db);
  }

  /** Saves a class, unless another has its join code. */
  async create(fresh: Omit<SavedClass, 'revision' | 'pausedAt'>, lesson: Lesson): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto('classes')
      .values({
        id: fresh.id,
        code: fresh.code,
        token_hash: fresh.tokenHash,
        revision: 0,
        lesson: JSON.stringify(lesson),
        stage: JSON.stringify(fresh.stage),
        active_at: Date.now(),
      })
      .onConflict((conflict) => conflict.column('code').doNothing())
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows === 1n;
  }

  /** `work` must wait for nothing but its reader: SQLite has one connection. */
  read<T>(id: string, work: (transaction: ClassReader) => Promise<Result<T>>): Promise<Result<T>> {
    // Or PostgreSQL would show each query a later state of the class.
    const transaction = this.db.transaction().setIsolationLevel('repeatable read');
    return transaction.setAccessMode('read only').execute(async (db) => {
      const query = db.selectFrom('classes').select(CLASS_COLUMNS).where('id', '=', id);
      const row = await query.executeTakeFirst();
      return row ? work(new ClassReader(db, classOf(row))) : UNKNOWN_CLASS;
    });
  }

  /** Like `read`. If `work` refuses, nothing is saved. */
  async change<T>(
    id: string,
    work: (transaction: ClassWriter) => Promise<Result<T>>,
  ): Promise<Result<T>> {
    try {
      return await this.changes.run(id, async (db) => {
        const row = await db
          .updateTable('classes')
          .set((column) => ({ revision: column('revision', '+', 1), active_at: Date.now() }))
          .where('id', '=', id)
          .returning(CLASS_COLUMNS)
          .executeTakeFirst();
        const result = row ? await work(new ClassWriter(db, classOf(row))) : UNKNOWN_CLASS;
        // Only an exception rolls a transaction back.
        if (!result.ok) throw new Refused(result);
        return result;
      });
    } catch (error) {
      if (error instanceof Refused) return error.failure;
      throw error;
    }
  }

  async withCode(code: string): Promise<string | undefined> {
    const query = this.db.selectFrom('classes').select('id').where('code', '=', code);
    return (await query.executeTakeFirst())?.id;
  }

  async board(game: string): Promise<(Board & { paused: boolean }) | undefined> {
    const query = this.boards().select('paused_at').where('game', '=', game);
    const found = await query.executeTakeFirst();
    if (!found) return undefined;
    const { paused_at, ...row } = found;
    return { ...boardOf(row), paused: paused_at !== null };
  }

  /** The boards of all classes that are not paused, whose time has come. */
  async dueBoards(now: number): Promise<Board[]> {
    const query = this.boards().where('due', '<=', now).where('paused_at', 'is', null);
    return (await query.execute()).map(boardOf);
  }

  async idleSince(time: number): Promise<string[]> {
    const query = this.db.selectFrom('classes').select('id').where('active_at', '<', time);
    return (await query.execute()).map(({ id }) => id);
  }

  /** The classes with a round that has ended and has no marks. */
  async unmarked(): Promise<string[]> {
    const query = this.db.selectFrom('rounds').select('class').distinct();
    return (await query.where('marks', 'is', null).execute()).map((row) => row.class);
  }

  private boards(): SelectQueryBuilder<Tables, 'boards' | 'classes', Tables['boards']> {
    return this.db
      .selectFrom('boards')
      .innerJoin('classes', 'classes.id', 'boards.class')
      .selectAll('boards');
  }
}
