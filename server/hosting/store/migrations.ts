// The database's migrations, in order. A released migration never changes: add a new one. Each must
// be safe to run again after a crash halfway through it.

import {
  Migrator,
  type ColumnDefinitionBuilder,
  type CreateIndexBuilder,
  type CreateTableBuilder,
  type Kysely,
  type Migration,
  type SchemaModule,
} from 'kysely';
import type { ClassTables, Tables } from './tables.ts';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
/** A required reference to a row, with which this row is deleted. */
const partOf = (owner: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(owner).onDelete('cascade');

const addGames: Migration = {
  async up({ schema }) {
    await schema
      .createTable('games')
      .ifNotExists()
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('setup', 'text', required)
      .addColumn('first_turn', 'text', required)
      .addColumn('hints', 'integer', required)
      .addColumn('rematch', 'text')
      .addColumn('created_at', 'bigint', required)
      .execute();
    await schema
      .createIndex('games_by_age')
      .ifNotExists()
      .on('games')
      .column('created_at')
      .execute();
    await schema
      .createTable('seats')
      .ifNotExists()
      .addColumn('game', 'text', partOf('games.id'))
      .addColumn('side', 'text', required)
      .addColumn('bot', 'text')
      .addColumn('token_hash', 'text')
      .addColumn('taken', 'integer', required)
      .addColumn('listing', 'text')
      .addColumn('wants_rematch', 'integer', required)
      .addPrimaryKeyConstraint('seats_key', ['game', 'side'])
      .execute();
    await schema
      .createTable('moves')
      .ifNotExists()
      .addColumn('game', 'text', partOf('games.id'))
      .addColumn('seq', 'integer', required)
      .addColumn('move', 'text', required)
      .addColumn('next_turn', 'text', required)
      .addPrimaryKeyConstraint('moves_key', ['game', 'seq'])
      .execute();
  },
};

interface Builders {
  table(name: keyof ClassTables): CreateTableBuilder<string>;
  /** A table whose rows are deleted with their class. */
  ofClass(name: keyof ClassTables): CreateTableBuilder<string, 'class'>;
  index(name: keyof ClassTables, ...columns: string[]): CreateIndexBuilder;
}

function buildersOf(schema: SchemaModule): Builders {
  const table: Builders['table'] = (name) => schema.createTable(name).ifNotExists();
  return {
    table,
    ofClass: (name) => table(name).addColumn('class', 'text', partOf('classes.id')),
    index: (name, ...columns) =>
      schema.createIndex(`${name}_by_${columns[0]}`).ifNotExists().on(name).columns(columns),
  };
}

const addClasses: Migration = {
  async up({ schema }) {
    const { table, ofClass, index } = buildersOf(schema);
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

const addVisits: Migration = {
  up: ({ schema }) =>
    schema
      .createTable('visits')
      .ifNotExists()
      .addColumn('game', 'text', (column) =>
        column.primaryKey().references('games.id').onDelete('cascade'),
      )
      .addColumn('at', 'bigint', required)
      .execute(),
};

const addCourses: Migration = {
  async up({ schema }) {
    const { table, ofClass, index } = buildersOf(schema);
    const steps = [
      table('roster')
        .addColumn('student', 'text', (column) => partOf('students.id')(column).primaryKey())
        .addColumn('number', 'text', required)
        .addColumn('email', 'text', required)
        .addColumn('joined', 'integer', required),
      ofClass('class_keys')
        .addColumn('token_hash', 'text', required)
        .addColumn('student', 'text', (column) =>
          column.references('students.id').onDelete('cascade'),
        )
        .addColumn('claim', 'text')
        .addPrimaryKeyConstraint('class_keys_key', ['class', 'token_hash']),
      ofClass('assignments')
        .addColumn('id', 'text', required)
        .addColumn('title', 'text', required)
        .addColumn('due', 'bigint', required)
        .addColumn('attempts', 'integer', required)
        .addColumn('exercises', 'text', required)
        .addPrimaryKeyConstraint('assignments_key', ['class', 'id']),
      ofClass('exercise_games')
        .addColumn('game', 'text', (column) => partOf('games.id')(column).primaryKey())
        .addColumn('assignment', 'text', required)
        .addColumn('student', 'text', partOf('students.id'))
        .addColumn('attempt', 'integer', required)
        .addColumn('exercise', 'integer', required)
        .addColumn('opening', 'integer', required)
        .addColumn('mark', 'text'),
      index('class_keys', 'student'),
      index('exercise_games', 'class', 'assignment'),
      index('exercise_games', 'student'),
    ];
    for (const step of steps) await step.execute();
  },
};

const MIGRATIONS: Record<string, Migration> = {
  '001-games': addGames,
  '002-classes': addClasses,
  '003-visits': addVisits,
  '004-courses': addCourses,
};

const NEWER = 'it was written by a newer version of batchgame';

/** Throws unless this version knows all these migrations. */
export function checkMigrations(names: string[]): void {
  if (!names.every((name) => Object.hasOwn(MIGRATIONS, name))) throw new Error(NEWER);
}

/**
 * Throws for a database that holds a migration this version does not know. On PostgreSQL, name the
 * schema, or the migrator takes another schema's record of migrations for this one's.
 */
export async function migrate(db: Kysely<Tables>, migrationTableSchema?: string): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider, migrationTableSchema }).migrateToLatest();
  if (!error) return;
  const unknownMigration = error instanceof Error && /migration .* is missing/.test(error.message);
  throw unknownMigration ? new Error(NEWER) : error;
}
