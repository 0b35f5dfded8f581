import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Assignment } from '../../../shared/classroom/homework.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type { Move } from '../../../shared/game/move.ts';
import { selectMoves } from './game-rows.ts';
import type {
  ClassGame,
  ClassKey,
  EndedRound,
  Marks,
  SavedAssignment,
  SavedClass,
  SavedExerciseGame,
  Stage,
  StartedRound,
  Student,
} from './saved-class.ts';
import type { Tables } from './tables.ts';

export const CLASS_COLUMNS = [
  'id',
  'code',
  'token_hash',
  'revision',
  'stage',
  'paused_at',
] as const;

export function classOf(row: Pick<Tables['classes'], (typeof CLASS_COLUMNS)[number]>): SavedClass {
  const { id, code, revision } = row;
  const stage = JSON.parse(row.stage) as Stage;
  return { id, code, revision, stage, tokenHash: row.token_hash, pausedAt: row.paused_at };
}

export function classGameOf({ state, ...keys }: Tables['boards']): ClassGame {
  return { ...(JSON.parse(state) as ClassGame), ...keys };
}

/** Reads one class. It is valid only during its transaction. */
export class ClassReader {
  constructor(
    protected readonly db: Kysely<Tables>,
    public saved: SavedClass,
  ) {}

  async lesson(): Promise<Lesson> {
    const { lesson } = await this.db
      .selectFrom('classes')
      .select('lesson')
      .where('id', '=', this.saved.id)
      .executeTakeFirstOrThrow();
    return JSON.parse(lesson) as Lesson;
  }

  /** The students, in order of enrolment. */
  students(): Promise<Student[]> {
    return this.selectStudents();
  }

  async student(id: string): Promise<Student | undefined> {
    return (await this.selectStudents(id)).at(0);
  }

  /** Every key of the class, or only the one with this hash. */
  async keys(tokenHash?: string): Promise<ClassKey[]> {
    const { id, tokenHash: teacher } = this.saved;
    const where = { class: id, ...(tokenHash ? { token_hash: tokenHash } : {}) };
    const first = await this.db
      .selectFrom('students')
      .select(['token_hash as tokenHash', 'id as student'])
      .where((row) => row.and(where))
      .execute();
    const further = await this.db
      .selectFrom('class_keys')
      .select(['token_hash as tokenHash', 'student', 'claim'])
      .where((row) => row.and(where))
      .orderBy('token_hash')
      .execute();
    const own = (tokenHash ?? teacher) === teacher ? [{ tokenHash: teacher, student: null }] : [];
    return [...[...own, ...first].map((key) => ({ ...key, claim: null })), ...further];
  }

  /** The hashes of the banned tokens. */
  async bans(): Promise<string[]> {
    const query = this.db.selectFrom('bans').select('token_hash');
    const rows = await query.where('class', '=', this.saved.id).execute();
    return rows.map((row) => row.token_hash);
  }

  async rounds(): Promise<EndedRound[]> {
    const query = this.db.selectFrom('rounds').selectAll().where('class', '=', this.saved.id);
    return (await query.orderBy('run').execute()).map(({ run, marks, ...row }) => {
      const { enrolled = [], ...round } = JSON.parse(row.round) as StartedRound & {
        enrolled?: string[];
      };
      return { run, round, enrolled, marks: marks === null ? null : (JSON.parse(marks) as Marks) };
    });
  }

  /** By student: whether they said that the player can always win. */
  async predictions(run = this.saved.stage.run): Promise<Map<string, boolean>> {
    const query = this.db.selectFrom('predictions').select(['student', 'player_wins']);
    const rows = await query.where('class', '=', this.saved.id).where('run', '=', run).execute();
    return new Map(rows.map((row) => [row.student, row.player_wins === 1]));
  }

  async classGames(run = this.saved.stage.run): Promise<ClassGame[]> {
    return (await this.selectClassGames(run).orderBy('game').execute()).map(classGameOf);
  }

  /** Finds a game only if it belongs to that run, which by default is the latest. */
  async classGame(game: string, run = this.saved.stage.run): Promise<ClassGame | undefined> {
    const row = await this.selectClassGames(run).where('game', '=', game).execute();
    return row.map(classGameOf).at(0);
  }

  moves(game: string): Promise<Move[]> {
    return selectMoves(this.db, game);
  }

  async decisions(game: string, fromSeq = 0): Promise<Decision[]> {
    const rows = await this.db
      .selectFrom('decisions')
      .select(['student', 'seq', 'move'])
      .where('game', '=', game)
      .where('seq', '>=', fromSeq)
      .orderBy('seq')
      .orderBy('student')
      .execute();
    return rows.map((row) => ({ ...row, move: row.move ? (JSON.parse(row.move) as Move) : null }));
  }

  /** The assignments by due date, without their exercises. */
  assignments(): Promise<Assignment[]> {
    const query = this.db.selectFrom('assignments').select(['id', 'title', 'due', 'attempts']);
    return query.where('class', '=', this.saved.id).orderBy('due').orderBy('id').execute();
  }

  async assignment(id: string): Promise<SavedAssignment | undefined> {
    const row = await this.db
      .selectFrom('assignments')
      .select(['id', 'title', 'due', 'attempts', 'exercises'])
      .where('class', '=', this.saved.id)
      .where('id', '=', id)
      .executeTakeFirst();
    return row && { ...row, exercises: JSON.parse(row.exercises) as SavedAssignment['exercises'] };
  }

  /** The games of an assignment, or one student's, in the order of attempts and exercises. */
  async exerciseGames(assignment: string, student?: string): Promise<SavedExerciseGame[]> {
    const rows = await this.db
      .selectFrom('exercise_games as played')
      .innerJoin('boards', 'boards.game', 'played.game')
      .select(['played.game', 'student', 'attempt', 'exercise', 'opening', 'mark', 'state'])
      .where('played.class', '=', this.saved.id)
      .where('assignment', '=', assignment)
      .$if(student !== undefined, (query) => query.where('student', '=', student ?? ''))
      .orderBy('attempt')
      .orderBy('exercise')
      .execute();
    return rows.map(({ state, mark, ...place }) => {
      const { seq, turn } = JSON.parse(state) as ClassGame;
      const given = JSON.parse(mark ?? 'null') as SavedExerciseGame['mark'];
      return { ...place, assignment, seq, turn, mark: given };
    });
  }

  private async selectStudents(id?: string): Promise<Student[]> {
    const rows = await this.db
      .selectFrom('students')
      .leftJoin('roster', 'roster.student', 'students.id')
      .select(['id', 'name', 'token_hash as tokenHash', 'game', 'number', 'email', 'joined'])
      .where('class', '=', this.saved.id)
      .$if(id !== undefined, (query) => query.where('id', '=', id ?? ''))
      .orderBy('arrival')
      .orderBy('name')
      .execute();
    return rows.map(({ number, email, joined, ...student }) => ({
      ...student,
      entry: number === null || email === null ? null : { number, email },
      joined: joined !== 0,
    }));
  }

  private selectClassGames(run: number): SelectQueryBuilder<Tables, 'boards', Tables['boards']> {
    const query = this.db.selectFrom('boards').selectAll();
    return query.where('class', '=', this.saved.id).where('run', '=', run);
  }
}
