import { sql, type Kysely } from 'kysely';
import { SIDES, type Move, type Side } from '../../shared/game/move.ts';
import type { FreshGame } from './saved.ts';
import type { Flag, Tables, Turn } from './schema.ts';

export const flag = (on: boolean): Flag => (on ? 1 : 0);

/** Whose turn it is, in a query over `games`. */
export const TURN = sql<Turn>`coalesce(
  (select next_turn from moves where moves.game = games.id order by seq desc limit 1),
  games.first_turn
)`;

/** Call in a transaction. */
export async function insertGame(db: Kysely<Tables>, game: FreshGame): Promise<void> {
  await db
    .insertInto('games')
    .values({
      id: game.id,
      setup: JSON.stringify(game.setup),
      first_turn: game.firstTurn ?? 'nobody',
      hints: flag(game.hints),
      created_at: Date.now(),
    })
    .execute();
  const seats = SIDES.map((side) => {
    const { bot, tokenHash, taken, listing, wantsRematch } = game.seats[side];
    return {
      game: game.id,
      side,
      bot,
      token_hash: tokenHash,
      taken: flag(taken),
      listing: listing && JSON.stringify(listing),
      wants_rematch: flag(wantsRematch),
    };
  });
  await db.insertInto('seats').values(seats).execute();
}

export function moveRow(
  game: string,
  seq: number,
  move: Move,
  nextTurn: Side | null,
): Tables['moves'] {
  return { game, seq, move: JSON.stringify(move), next_turn: nextTurn ?? 'nobody' };
}

export async function insertMove(
  db: Kysely<Tables>,
  game: string,
  seq: number,
  move: Move,
  nextTurn: Side | null,
): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('moves')
    .values(moveRow(game, seq, move, nextTurn))
    .onConflict((conflict) => conflict.columns(['game', 'seq']).doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export async function selectMoves(db: Kysely<Tables>, game: string, fromSeq = 0): Promise<Move[]> {
  const rows = await db
    .selectFrom('moves')
    .select('move')
    .where('game', '=', game)
    .where('seq', '>=', fromSeq)
    .orderBy('seq')
    .execute();
  return rows.map(({ move }) => JSON.parse(move) as Move);
}
