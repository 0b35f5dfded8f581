import {
  sql,
  type Expression,
  type SelectQueryBuilder,
  type UpdateQueryBuilder,
  type UpdateResult,
} from 'kysely';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import { ClassReader } from './class-reader.ts';
import { flag, insertGame, moveRow, type FreshGame } from './game-rows.ts';
import {
  HOMEWORK_RUN,
  type ClassGame,
  type ClassKey,
  type ExerciseMark,
  type ExercisePlace,
  type Marks,
  type SavedAssignment,
  type Stage,
  type StartedRound,
  type Student,
} from './saved-class.ts';
import type { Tables } from './tables.ts';

/** Changes one class, in a transaction that has locked its row, so what it reads stays valid. */
export class ClassWriter extends ClassReader {
  /**
   * The games to refresh after the commit: those whose seats, hints or clock have changed, and
   * those that were paused, resumed or deleted.
   */
  readonly touched = new Set<string>();

  /** The class's own time, which stands still in a pause. */
  get now(): number {
    return this.saved.pausedAt ?? Date.now();
  }

  async setStage(changes: Partial<Stage>): Promise<void> {
    this.saved = { ...this.saved, stage: { ...this.saved.stage, ...changes } };
    await this.classRow().set('stage', JSON.stringify(this.saved.stage)).execute();
  }

  async setPausedAt(pausedAt: number | null): Promise<void> {
    this.saved = { ...this.saved, pausedAt };
    await this.classRow().set('paused_at', pausedAt).execute();
  }

  async setLesson(lesson: Lesson): Promise<void> {
    await this.classRow().set('lesson', JSON.stringify(lesson)).execute();
  }

  /** Also applies to earlier rounds, whose hints could give away a round on the same code. Homework never has hints. */
  async setHints(hints: boolean): Promise<void> {
    await this.setStage({ hints });
    const games = this.db.updateTable('games').set('hints', flag(hints));
    await games.where('id', 'in', this.games().where('run', '!=', HOMEWORK_RUN)).execute();
  }

  async enrol({ id, name, tokenHash }: Pick<Student, 'id' | 'name' | 'tokenHash'>): Promise<void> {
    const row = {
      id,
      name,
      class: this.saved.id,
      token_hash: tokenHash,
      arrival: this.saved.revision,
    };
    await this.db.insertInto('students').values(row).execute();
  }

  async setStudent(id: string, changes: Partial<Pick<Student, 'name' | 'game'>>): Promise<void> {
    await this.db.updateTable('students').set(changes).where('id', '=', id).execute();
  }

  async setEntry(
    student: string,
    entry: NonNullable<Student['entry']>,
    joined: boolean,
  ): Promise<void> {
    const fields = { number: entry.number, email: entry.email, joined: flag(joined) };
    await this.db
      .insertInto('roster')
      .values({ student, ...fields })
      .onConflict((conflict) => conflict.column('student').doUpdateSet(fields))
      .execute();
  }

  /** Adds or changes a key beside the one that the teacher or the student began with. */
  async setKey({ tokenHash, ...holder }: ClassKey): Promise<void> {
    await this.db
      .insertInto('class_keys')
      .values({ class: this.saved.id, token_hash: tokenHash, ...holder })
      .onConflict((conflict) => conflict.columns(['class', 'token_hash']).doUpdateSet(holder))
      .execute();
  }

  async deleteKey(tokenHash: string): Promise<void> {
    const keys = this.db.deleteFrom('class_keys').where('class', '=', this.saved.id);
    await keys.where('token_hash', '=', tokenHash).execute();
  }

  /** Replaces all of a student's keys by one. They keep their seats. */
  async replaceKeys(student: Student, tokenHash: string): Promise<void> {
    await this.db.deleteFrom('class_keys').where('student', '=', student.id).execute();
    await this.db
      .updateTable('students')
      .set('token_hash', tokenHash)
      .where('id', '=', student.id)
      .execute();
    await this.passSeats(student, tokenHash);
  }

  /**
   * Deletes a student, after giving another their keys, seats and homework. Their attempts come
   * after the other's own.
   */
  async merge(student: Student, into: Student): Promise<void> {
    const { last } = await this.db
      .selectFrom('exercise_games')
      .select((row) => row.fn.max<number | null>('attempt').as('last'))
      .where('student', '=', into.id)
      .executeTakeFirstOrThrow();
    await this.db
      .updateTable('exercise_games')
      .set((row) => ({ student: into.id, attempt: row('attempt', '+', (last ?? -1) + 1) }))
      .where('student', '=', student.id)
      .execute();
    await this.db
      .updateTable('class_keys')
      .set('student', into.id)
      .where('student', '=', student.id)
      .execute();
    await this.db.deleteFrom('students').where('id', '=', student.id).execute();
    await this.setKey({ tokenHash: student.tokenHash, student: into.id, claim: null });
    await this.passSeats(student, into.tokenHash);
  }

  async clearCurrentGames(): Promise<void> {
    const students = this.db.updateTable('students').set('game', null);
    await students.where('class', '=', this.saved.id).execute();
  }

  /** Deletes a student with all that is theirs, and takes away their seats. A ban covers all their keys. */
  async remove(student: Student, ban: boolean): Promise<void> {
    const banned = (ban ? await this.keys() : []).filter(
      (key) => key.student === student.id && !key.claim,
    );
    await this.db.deleteFrom('students').where('id', '=', student.id).execute();
    await this.passSeats(student, null);
    const rows = banned.map(({ tokenHash }) => ({ class: this.saved.id, token_hash: tokenHash }));
    if (rows.length > 0) await this.db.insertInto('bans').values(rows).execute();
  }

  async predict(student: string, playerWins: boolean): Promise<void> {
    const answer = { player_wins: flag(playerWins) };
    await this.db
      .insertInto('predictions')
      .values({ class: this.saved.id, run: this.saved.stage.run, student, ...answer })
      .onConflict((conflict) => conflict.columns(['class', 'run', 'student']).doUpdateSet(answer))
      .execute();
  }

  async addGame(game: FreshGame, classGame: ClassGame): Promise<void> {
    await insertGame(this.db, game);
    await this.setClassGame(classGame);
  }

  async setClassGame(classGame: ClassGame): Promise<void> {
    await this.writeClassGame(classGame);
    this.touched.add(classGame.game);
  }

  async seatBot(game: string, side: Side, bot: string): Promise<void> {
    const seats = this.db.updateTable('seats').set({ bot, token_hash: null });
    await seats.where('game', '=', game).where('side', '=', side).execute();
  }

  /** Saves a move and the state after it. Returns false if its `seq` is taken. */
  async append(move: Move, after: ClassGame): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto('moves')
      .values(moveRow(after.game, after.seq - 1, move, after.turn))
      .onConflict((conflict) => conflict.columns(['game', 'seq']).doNothing())
      .executeTakeFirstOrThrow();
    const inserted = numInsertedOrUpdatedRows === 1n;
    if (inserted) await this.writeClassGame(after);
    return inserted;
  }

  async decide(game: string, { student, seq, move }: Decision): Promise<void> {
    const choice = { move: move && JSON.stringify(move) };
    await this.db
      .insertInto('decisions')
      .values({ game, seq, student, ...choice })
      .onConflict((conflict) => conflict.columns(['game', 'seq', 'student']).doUpdateSet(choice))
      .execute();
  }

  /** Records that a round has ended, and who was enrolled then, whether or not they had joined. */
  async addRound(run: number, round: StartedRound): Promise<void> {
    const enrolled = (await this.students()).map(({ id }) => id);
    const row = { class: this.saved.id, run, round: JSON.stringify({ ...round, enrolled }) };
    await this.db.insertInto('rounds').values(row).execute();
  }

  async setMarks(run: number, marks: Marks): Promise<void> {
    await this.db
      .updateTable('rounds')
      .set('marks', JSON.stringify(marks))
      .where('class', '=', this.saved.id)
      .where('run', '=', run)
      .execute();
    await this.setStage({ marksRevision: (this.saved.stage.marksRevision ?? 0) + 1 });
  }

  async setAssignment({ id, exercises, ...terms }: SavedAssignment): Promise<void> {
    await this.db
      .insertInto('assignments')
      .values({ class: this.saved.id, id, exercises: JSON.stringify(exercises), ...terms })
      .onConflict((conflict) => conflict.columns(['class', 'id']).doUpdateSet(terms))
      .execute();
  }

  async deleteAssignment(id: string): Promise<void> {
    const played = this.db.selectFrom('exercise_games').select('game');
    await this.deleteGames(played.where('class', '=', this.saved.id).where('assignment', '=', id));
    await this.db
      .deleteFrom('assignments')
      .where('class', '=', this.saved.id)
      .where('id', '=', id)
      .execute();
  }

  async addExerciseGame(place: ExercisePlace): Promise<void> {
    await this.db
      .insertInto('exercise_games')
      .values({ class: this.saved.id, ...place })
      .execute();
  }

  async setExerciseMark(game: string, mark: ExerciseMark): Promise<void> {
    await this.db
      .updateTable('exercise_games')
      .set('mark', JSON.stringify(mark))
      .where('game', '=', game)
      .execute();
  }

  /** Deletes the class and its games. Foreign keys cascade to all their other rows. */
  async delete(): Promise<void> {
    await this.deleteGames(this.games());
    await this.db.deleteFrom('classes').where('id', '=', this.saved.id).execute();
  }

  private async deleteGames(games: Expression<{ game: string }>): Promise<void> {
    const deleted = this.db
      .deleteFrom('games')
      .where(sql<boolean>`id in ${games}`)
      .returning('id');
    for (const { id } of await deleted.execute()) this.touched.add(id);
  }

  private async passSeats({ tokenHash }: Student, to: string | null): Promise<void> {
    const seats = this.db.updateTable('seats').set('token_hash', to).returning('game');
    const own = seats.where('game', 'in', this.games()).where('token_hash', '=', tokenHash);
    for (const { game } of await own.execute()) this.touched.add(game);
  }

  private async writeClassGame({ game, class: id, run, due, ...rest }: ClassGame): Promise<void> {
    const changing = { state: JSON.stringify(rest), due };
    await this.db
      .insertInto('boards')
      .values({ game, class: id, run, ...changing })
      .onConflict((conflict) => conflict.column('game').doUpdateSet(changing))
      .execute();
  }

  private classRow(): UpdateQueryBuilder<Tables, 'classes', 'classes', UpdateResult> {
    return this.db.updateTable('classes').where('id', '=', this.saved.id);
  }

  private games(): SelectQueryBuilder<Tables, 'boards', { game: string }> {
    return this.db.selectFrom('boards').select('game').where('class', '=', this.saved.id);
  }
}
