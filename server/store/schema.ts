import { Migrator, type Kysely, type Migration } from 'kysely';
import type { Side } from '../../shared/game/move.ts';
import { addClasses, type ClassTables } from './class-schema.ts';
import { addVisits } from './expiry.ts';

/** libsql aborts the process when a boolean is bound, so flags are numbers. */
export type Flag = 0 | 1;
/** Who moves next. Kept so that a query can find games in play without replaying them. */
export type Turn = Side | 'nobody';

/** Only types and SQL that SQLite and PostgreSQL share. */
export interface Tables extends ClassTables {
  games: {
    id: string;
    /** A `Setup` as JSON. */
    setup: string;
    first_turn: Turn;
    hints: Flag;
    rematch: string | null;
    /** Milliseconds since 1970. */
    created_at: number;
  };
  seats: {
    game: string;
    side: Side;
    bot: string | null;
    token_hash: string | null;
    taken: Flag;
    /** The seat's `OpenGame` as JSON, while it is on the public list. */
    listing: string | null;
    wants_rematch: Flag;
  };
  moves: { game: string; seq: number; move: string; next_turn: Turn };
  /** When a game was last in a host's memory, to the hour. */
  visits: { game: string; at: number };
}

/** A released migration never changes: add one. Each can run again after a crash halfway. */
const MIGRATIONS: Record<string, Migration> = {
  '001-games': {
    async up({ schema }) {
      await schema
        .createTable('games')
        .ifNotExists()
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('setup', 'text', (column) => column.notNull())
        .addColumn('first_turn', 'text', (column) => column.notNull())
        .addColumn('hints', 'integer', (column) => column.notNull())
        .addColumn('rematch', 'text')
        .addColumn('created_at', 'bigint', (column) => column.notNull())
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
        .addColumn('game', 'text', (column) =>
          column.notNull().references('games.id').onDelete('cascade'),
        )
        .addColumn('side', 'text', (column) => column.notNull())
        .addColumn('bot', 'text')
        .addColumn('token_hash', 'text')
        .addColumn('taken', 'integer', (column) => column.notNull())
        .addColumn('listing', 'text')
        .addColumn('wants_rematch', 'integer', (column) => column.notNull())
        .addPrimaryKeyConstraint('seats_key', ['game', 'side'])
        .execute();
      await schema
        .createTable('moves')
        .ifNotExists()
        .addColumn('game', 'text', (column) =>
          column.notNull().references('games.id').onDelete('cascade'),
        )
        .addColumn('seq', 'integer', (column) => column.notNull())
        .addColumn('move', 'text', (column) => column.notNull())
        .addColumn('next_turn', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('moves_key', ['game', 'seq'])
        .execute();
    },
  },
  '002-classes': addClasses,
  '003-visits': addVisits,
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
