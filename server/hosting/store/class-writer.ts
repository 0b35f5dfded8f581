import type { SelectQueryBuilder, UpdateQueryBuilder, UpdateResult } from 'kysely';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import { ClassReader } from './class-reader.ts';
import { flag, insertGame, moveRow, type FreshGame } from './game-rows.ts';
import type { ClassGame, Marks, Stage, StartedRound, Student } from './saved-class.ts';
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

  /** Also applies to earlier rounds, whose hints could give away a round on the same code. */
  async setHints(hints: boolean): Promise<void> {
    await this.setStage({ hints });
    const games = this.db.updateTable('games').set('hints', flag(hints));
    await games.where('id', 'in', this.games()).execute();
  }

  async enrol({ tokenHash, ...student }: Student): Promise<void> {
    const { id, revision } = this.saved;
    const row = { ...student, class: id, token_hash: tokenHash, arrival: revision };
    await this.db.insertInto('students').values(row).execute();
  }

  async setStudent(id: string, changes: Partial<Pick<Student, 'name' | 'game'>>): Promise<void> {
    await this.db.updateTable('students').set(changes).where('id', '=', id).execute();
  }

  async clearCurrentGames(): Promise<void> {
    const students = this.db.updateTable('students').set('game', null);
    await students.where('class', '=', this.saved.id).execute();
  }

  /** Deletes a student with their predictions and decisions, and takes away their seats. */
  async remove({ id, tokenHash }: Student, ban: boolean): Promise<void> {
    await this.db.deleteFrom('students').where('id', '=', id).execute();
    const seats = this.db.updateTable('seats').set('token_hash', null);
    await seats.where('game', 'in', this.games()).where('token_hash', '=', tokenHash).execute();
    const row = { class: this.saved.id, token_hash: tokenHash };
    if (ban) await this.db.insertInto('bans').values(row).execute();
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

  /** Records that a round has ended, and who was enrolled then. */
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
  }

  /** Deletes the class and its games. Foreign keys cascade to all their other rows. */
  async delete(): Promise<void> {
    for (const { game } of await this.games().execute()) this.touched.add(game);
    await this.db.deleteFrom('games').where('id', 'in', this.games()).execute();
    await this.db.deleteFrom('classes').where('id', '=', this.saved.id).execute();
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
