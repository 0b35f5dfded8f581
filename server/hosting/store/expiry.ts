import { sql, type Kysely } from 'kysely';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { TURN } from './game-rows.ts';
import type { Tables } from './tables.ts';

/** The most games in one statement, so that no statement delays moves for long. */
const PAGE = 200;

const VISITED_AT = sql<number>`coalesce(
  (select at from visits where visits.game = games.id),
  games.created_at
)`;

/** Records when each game was last in use, and deletes the games that nobody opens. */
export class Expiry {
  constructor(private readonly db: Kysely<Tables>) {}

  async noteVisits(games: string[]): Promise<void> {
    const now = Date.now();
    for (let start = 0; start < games.length; start += PAGE) {
      const visited = this.db
        .selectFrom('games')
        .select(['id', sql<number>`cast(${now} as bigint)`.as('at')])
        .where('id', 'in', games.slice(start, start + PAGE))
        .orderBy('id');
      await this.db
        .insertInto('visits')
        .columns(['game', 'at'])
        .expression(visited)
        .onConflict((conflict) => conflict.column('game').doUpdateSet({ at: now }))
        .execute();
    }
  }

  /**
   * Deletes the games last used before these times, and yields their ids a page at a time. The
   * games of a class are skipped, as they are deleted with the class.
   */
  async *expire(unfinishedBefore: number, finishedBefore: number): AsyncGenerator<string[]> {
    const limit = sql<number>`case when ${TURN} = 'nobody'
      then cast(${finishedBefore} as bigint) else cast(${unfinishedBefore} as bigint) end`;
    for (let after = ''; ; await nextTurn()) {
      const games = this.db.selectFrom('games').select('id').where('id', '>', after);
      const page = (await games.orderBy('id').limit(PAGE).execute()).map(({ id }) => id);
      if (page.length === 0) return;
      after = page[page.length - 1];
      const gone = await this.db
        .deleteFrom('games')
        .where('id', 'in', page)
        .where(VISITED_AT, '<', limit)
        .where(sql<boolean>`not exists (select 1 from boards where boards.game = games.id)`)
        .returning('id')
        .execute();
      yield gone.map(({ id }) => id);
    }
  }
}
