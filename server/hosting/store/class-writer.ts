import type { SelectQueryBuilder, UpdateQueryBuilder, UpdateResult } from 'kysely';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/marks.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import { ClassReader } from './class-reader.ts';
import { flag, insertGame, insertMove, type FreshGame } from './game-rows.ts';
import type { Board, Marks, Stage, StartedRound, Student } from './saved-class.ts';
import type { Tables } from './tables.ts';

/** One class in a transaction that holds its row, so what it reads stays true until it ends. */
export class ClassWriter extends ClassReader {
  /** The games whose seats, hints, clock or freedom to go on have changed, or that are gone. */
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

  /** In the games of earlier rounds too, which may be on the same code. */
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

  async clearPlaces(): Promise<void> {
    const students = this.db.updateTable('students').set('game', null);
    await students.where('class', '=', this.saved.id).execute();
  }

  /** Takes their predictions and decisions with them, and their token off every seat. */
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

  async addGame(game: FreshGame, board: Board): Promise<void> {
    await insertGame(this.db, game);
    await this.setBoard(board);
  }

  async setBoard(board: Board): Promise<void> {
    await this.writeBoard(board);
    this.touched.add(board.game);
  }

  async seatBot(game: string, side: Side, bot: string): Promise<void> {
    const seats = this.db.updateTable('seats').set({ bot, token_hash: null });
    await seats.where('game', '=', game).where('side', '=', side).execute();
  }

  /** Saves a move with the board that it leads to, unless the game has one at that `seq`. */
  async append(move: Move, after: Board): Promise<boolean> {
    const won = await insertMove(this.db, after.game, after.seq - 1, move, after.turn);
    if (won) await this.writeBoard(after);
    return won;
  }

  async decide(game: string, { student, seq, move }: Decision): Promise<void> {
    const choice = { move: move && JSON.stringify(move) };
    await this.db
      .insertInto('decisions')
      .values({ game, seq, student, ...choice })
      .onConflict((conflict) => conflict.columns(['game', 'seq', 'student']).doUpdateSet(choice))
      .execute();
  }

  async addRound(run: number, round: StartedRound): Promise<void> {
    const row = { class: this.saved.id, run, round: JSON.stringify(round) };
    await this.db.insertInto('rounds').values(row).execute();
  }

  /** The first marks stand. */
  async setMarks(run: number, marks: Marks): Promise<void> {
    await this.db
      .updateTable('rounds')
      .set('marks', JSON.stringify(marks))
      .where('class', '=', this.saved.id)
      .where('run', '=', run)
      .where('marks', 'is', null)
      .execute();
  }

  /** All other rows of a class hang on these two. */
  async delete(): Promise<void> {
    for (const { game } of await this.games().execute()) this.touched.add(game);
    await this.db.deleteFrom('games').where('id', 'in', this.games()).execute();
    await this.db.deleteFrom('classes').where('id', '=', this.saved.id).execute();
  }

  private async writeBoard({ game, class: id, run, due, ...rest }: Board): Promise<void> {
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
