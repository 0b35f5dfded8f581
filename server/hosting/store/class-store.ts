import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';
import { fail, type Result } from '../../../shared/base/result.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { outageOf, Refused } from '../common/failures.ts';
import { CLASS_COLUMNS, classGameOf, classOf, ClassReader } from './class-reader.ts';
import { ClassWriter } from './class-writer.ts';
import { GroupCommit } from './group-commit.ts';
import type { ClassGame, SavedClass } from './saved-class.ts';
import type { Tables } from './tables.ts';

type Work<T> = (db: Kysely<Tables>) => Promise<T>;

interface ListedClass {
  readonly code: string;
  readonly title: string;
  readonly students: number;
  readonly activeAt: number;
}

/** SQLite runs on the event loop, which a larger group would block for too long. */
const MOST_IN_GROUP = 32;

/** Runs work under a savepoint, so that if it throws it is rolled back without the others. */
async function attempt<T>(db: Kysely<Tables>, work: Work<T>): Promise<PromiseSettledResult<T>> {
  await sql`savepoint work`.execute(db);
  try {
    const value = await work(db);
    await sql`release savepoint work`.execute(db);
    return { status: 'fulfilled', value };
  } catch (reason) {
    // After an outage the transaction may be gone, savepoint included, so the whole group fails.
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
 * Stores classes. A change begins by incrementing the class's revision, which locks its row. So
 * changes to one class run one at a time across all nodes, and what a change reads stays valid.
 */
export class ClassStore {
  /**
   * Changes to one class that arrive together share a transaction, and so one disk sync. A
   * transaction never covers two classes, or two nodes could deadlock.
   */
  private readonly changes = new GroupCommit(MOST_IN_GROUP, (works: Work<unknown>[]) =>
    this.db.transaction().execute(async (db) => {
      const outcomes = [];
      for (const work of works) outcomes.push(await attempt(db, work));
      return outcomes;
    }),
  );

  constructor(private readonly db: Kysely<Tables>) {}

  /** Saves a new class. Returns false if another class has its join code. */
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

  /**
   * Runs `work` on a consistent snapshot of a class. It must await nothing but its reader, because
   * SQLite has only one connection.
   */
  read<T>(id: string, work: (tx: ClassReader) => Promise<Result<T>>): Promise<Result<T>> {
    // At the default level, PostgreSQL would let each query see a later state of the class.
    const transaction = this.db.transaction().setIsolationLevel('repeatable read');
    return transaction.setAccessMode('read only').execute(async (db) => {
      const query = db.selectFrom('classes').select(CLASS_COLUMNS).where('id', '=', id);
      const row = await query.executeTakeFirst();
      return row ? work(new ClassReader(db, classOf(row))) : UNKNOWN_CLASS;
    });
  }

  /** Like `read`, but with a writer. If `work` returns a failure, nothing is saved. */
  async change<T>(id: string, work: (tx: ClassWriter) => Promise<Result<T>>): Promise<Result<T>> {
    const apply: Work<Result<T>> = async (db) => {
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
    };
    try {
      return (await this.changes.add(apply, id)) as Result<T>;
    } catch (error) {
      if (error instanceof Refused) return error.failure;
      throw error;
    }
  }

  async withCode(code: string): Promise<string | undefined> {
    const query = this.db.selectFrom('classes').select('id').where('code', '=', code);
    return (await query.executeTakeFirst())?.id;
  }

  async classGame(game: string): Promise<(ClassGame & { paused: boolean }) | undefined> {
    const query = this.selectClassGames().select('paused_at').where('game', '=', game);
    const found = await query.executeTakeFirst();
    if (!found) return undefined;
    const { paused_at, ...row } = found;
    return { ...classGameOf(row), paused: paused_at !== null };
  }

  /** The games whose `due` time has passed, in all classes that are not paused. */
  async dueGames(now: number): Promise<ClassGame[]> {
    const query = this.selectClassGames().where('due', '<=', now).where('paused_at', 'is', null);
    return (await query.execute()).map(classGameOf);
  }

  async idleSince(time: number): Promise<SavedClass[]> {
    const query = this.db.selectFrom('classes').select(CLASS_COLUMNS).where('active_at', '<', time);
    return (await query.execute()).map(classOf);
  }

  /** Every class, with the most recently active first. */
  async list(): Promise<ListedClass[]> {
    const rows = await this.db
      .selectFrom('classes')
      .select(['code', 'lesson', 'active_at as activeAt'])
      .select(
        sql<number>`(select count(*) from students where students.class = classes.id)`.as(
          'students',
        ),
      )
      .orderBy('active_at', 'desc')
      .execute();
    return rows.map(({ lesson, ...row }) => ({
      ...row,
      title: (JSON.parse(lesson) as Lesson).title,
    }));
  }

  /** The hash that the seats of a key's holder have. It is the key's own unless they have several. */
  async seatHash(id: string, tokenHash: string): Promise<string> {
    const holder = await this.db
      .selectFrom('class_keys')
      .innerJoin('classes', 'classes.id', 'class_keys.class')
      .leftJoin('students', 'students.id', 'class_keys.student')
      .select(['students.token_hash as student', 'classes.token_hash as teacher'])
      .where('class_keys.class', '=', id)
      .where('class_keys.token_hash', '=', tokenHash)
      .where('claim', 'is', null)
      .executeTakeFirst();
    return holder?.student ?? holder?.teacher ?? tokenHash;
  }

  /** The classes with a round that has ended and has no marks. */
  async unmarked(): Promise<string[]> {
    const query = this.db.selectFrom('rounds').select('class').distinct();
    return (await query.where('marks', 'is', null).execute()).map((row) => row.class);
  }

  private selectClassGames(): SelectQueryBuilder<Tables, 'boards' | 'classes', Tables['boards']> {
    return this.db
      .selectFrom('boards')
      .innerJoin('classes', 'classes.id', 'boards.class')
      .selectAll('boards');
  }
}
