import type pg from 'pg';
import type { Move } from '../../../shared/game/move.ts';
import { poolOf } from '../store/postgres.ts';
import type { SavedChanges } from './outbox.ts';

interface Row {
  readonly id: string;
  /** Changes whenever the game's table or clock, or the class, is changed or deleted. */
  readonly stamp: string | null;
}

interface GameRow extends Row {
  readonly seq: number | null;
  readonly move: string;
}

const GAMES = `
  select asked.id, latest.seq, latest.move, md5(row(
    games.hints, games.rematch, boards.due, classes.paused_at,
    array(select seats from seats where seats.game = asked.id order by side)
  )::text) as stamp
  from unnest($1::text[]) as asked (id)
  left join games on games.id = asked.id
  left join boards on boards.game = asked.id
  left join classes on classes.id = boards.class
  left join lateral (
    select seq, move from moves where moves.game = asked.id order by seq desc limit 1
  ) as latest on true`;

const CLASSES = `
  select id, revision::text as stamp from unnest($1::text[]) as asked (id)
  left join classes using (id)`;

/** Polls the store for changes, in case a message was lost or its node died before sending it. */
export class ChangePoller {
  private readonly pool: pg.Pool;
  private stamps = new Map<string, Row['stamp']>();

  constructor(url: string) {
    this.pool = poolOf(url, { max: 1 });
  }

  /**
   * Returns each game's latest move, and the games and classes that have changed since the last
   * poll or were not part of it.
   */
  async poll(gameIds: string[], classIds: string[]): Promise<SavedChanges> {
    const { rows: games } = await this.pool.query<GameRow>(GAMES, [gameIds]);
    const { rows: classes } = await this.pool.query<Row>(CLASSES, [classIds]);
    const before = this.stamps;
    this.stamps = new Map([...games, ...classes].map(({ id, stamp }) => [id, stamp]));
    const changed = (rows: Row[]): string[] =>
      rows.filter(({ id, stamp }) => before.get(id) !== stamp).map(({ id }) => id);
    const moves = games.flatMap(({ id: game, seq, move }) =>
      seq === null ? [] : { game, seq, move: JSON.parse(move) as Move },
    );
    return { moves, games: changed(games), classes: changed(classes) };
  }

  /** Makes the next poll report everything as changed. */
  reset(): void {
    this.stamps.clear();
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
