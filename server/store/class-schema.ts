import type {
  ColumnDefinitionBuilder,
  CreateIndexBuilder,
  CreateTableBuilder,
  Migration,
} from 'kysely';
import type { Flag } from './schema.ts';

/** Times are milliseconds since 1970. The JSON columns hold the types in `saved-class.ts`. */
export interface ClassTables {
  classes: {
    id: string;
    code: string;
    token_hash: string;
    revision: number;
    lesson: string;
    stage: string;
    paused_at: number | null;
    active_at: number;
  };
  students: {
    id: string;
    class: string;
    token_hash: string;
    name: string;
    /** The class's revision when they joined, which puts them in order. */
    arrival: number;
    game: string | null;
  };
  bans: { class: string; token_hash: string };
  /** A row for each round that has ended. `marks` is null until the solver has been through it. */
  rounds: { class: string; run: number; round: string; marks: string | null };
  predictions: { class: string; run: number; student: string; player_wins: Flag };
  boards: { game: string; class: string; run: number; state: string; due: number | null };
  /** A student's move or vote. It is null where the clock ran out. */
  decisions: { game: string; seq: number; student: string; move: string | null };
}

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const partOf = (owner: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(owner).onDelete('cascade');

export const addClasses: Migration = {
  async up({ schema }) {
    const table = (name: keyof ClassTables): CreateTableBuilder<string> =>
      schema.createTable(name).ifNotExists();
    const ofClass = (name: keyof ClassTables): CreateTableBuilder<string, 'class'> =>
      table(name).addColumn('class', 'text', partOf('classes.id'));
    const index = (name: keyof ClassTables, ...columns: string[]): CreateIndexBuilder =>
      schema.createIndex(`${name}_by_${columns[0]}`).ifNotExists().on(name).columns(columns);
    const steps = [
      table('classes')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('code', 'text', (column) => column.notNull().unique())
        .addColumn('token_hash', 'text', required)
        .addColumn('revision', 'integer', required)
        .addColumn('lesson', 'text', required)
        .addColumn('stage', 'text', required)
        .addColumn('paused_at', 'bigint')
        .addColumn('active_at', 'bigint', required),
      ofClass('students')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('token_hash', 'text', required)
        .addColumn('name', 'text', required)
        .addColumn('arrival', 'integer', required)
        .addColumn('game', 'text')
        .addUniqueConstraint('students_token', ['class', 'token_hash']),
      ofClass('bans')
        .addColumn('token_hash', 'text', required)
        .addPrimaryKeyConstraint('bans_key', ['class', 'token_hash']),
      ofClass('rounds')
        .addColumn('run', 'integer', required)
        .addColumn('round', 'text', required)
        .addColumn('marks', 'text')
        .addPrimaryKeyConstraint('rounds_key', ['class', 'run']),
      ofClass('predictions')
        .addColumn('run', 'integer', required)
        .addColumn('student', 'text', partOf('students.id'))
        .addColumn('player_wins', 'integer', required)
        .addPrimaryKeyConstraint('predictions_key', ['class', 'run', 'student']),
      ofClass('boards')
        .addColumn('game', 'text', (column) => partOf('games.id')(column).primaryKey())
        .addColumn('run', 'integer', required)
        .addColumn('state', 'text', required)
        .addColumn('due', 'bigint'),
      table('decisions')
        .addColumn('game', 'text', partOf('games.id'))
        .addColumn('seq', 'integer', required)
        .addColumn('student', 'text', partOf('students.id'))
        .addColumn('move', 'text')
        .addPrimaryKeyConstraint('decisions_key', ['game', 'seq', 'student']),
      index('boards', 'class', 'run'),
      index('boards', 'due'),
      index('predictions', 'student'),
      index('decisions', 'student'),
    ];
    for (const step of steps) await step.execute();
  },
};
