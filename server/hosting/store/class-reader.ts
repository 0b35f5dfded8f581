import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type { Move } from '../../../shared/game/move.ts';
import { selectMoves } from './game-rows.ts';
import type {
  ClassGame,
  EndedRound,
  Marks,
  SavedClass,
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
    return this.selectStudents().orderBy('arrival').execute();
  }

  student(id: string): Promise<Student | undefined> {
    return this.selectStudents().where('id', '=', id).executeTakeFirst();
  }

  holderOf(tokenHash: string): Promise<Student | undefined> {
    return this.selectStudents().where('token_hash', '=', tokenHash).executeTakeFirst();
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

  /** Finds a game only if it belongs to the latest round. */
  async classGame(game: string): Promise<ClassGame | undefined> {
    const row = await this.selectClassGames(this.saved.stage.run)
      .where('game', '=', game)
      .execute();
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

  private selectStudents(): SelectQueryBuilder<Tables, 'students', Student> {
    return this.db
      .selectFrom('students')
      .select(['id', 'name', 'token_hash as tokenHash', 'game'])
      .where('class', '=', this.saved.id);
  }

  private selectClassGames(run: number): SelectQueryBuilder<Tables, 'boards', Tables['boards']> {
    const query = this.db.selectFrom('boards').selectAll();
    return query.where('class', '=', this.saved.id).where('run', '=', run);
  }
}
