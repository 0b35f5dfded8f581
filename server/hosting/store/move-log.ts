import { CompiledQuery, sql, type Kysely } from 'kysely';
import { outageOf } from '../common/failures.ts';
import { GroupCommit } from './group-commit.ts';
import type { Tables } from './tables.ts';

type Row = Tables['moves'];
type Key = Pick<Row, 'game' | 'seq'>;

const MOST_IN_GROUP = 256;
const COLUMNS = ['game', 'seq', 'move', 'next_turn'] as const;

const keyOf = ({ game, seq }: Key): string => `${game} ${seq}`;

/** Saves the moves of all games in groups: one statement, and so one sync, for each. */
export class MoveLog {
  private readonly groups = new GroupCommit(MOST_IN_GROUP, (rows: Row[]) => this.commit(rows));
  private readonly statements = new Map<number, string>();

  constructor(private readonly db: Kysely<Tables>) {}

  /** False if the game has a move at that `seq`, or is gone. */
  append(row: Row): Promise<boolean> {
    return this.groups.add(row);
  }

  private async commit(rows: Row[]): Promise<PromiseSettledResult<boolean>[]> {
    try {
      const won = await this.insert(rows);
      return rows.map((row) => ({ status: 'fulfilled', value: won.has(row) }));
    } catch (error) {
      if (rows.length === 1 || outageOf(error)) throw error;
      // One row may be to blame, as when its game is deleted during the statement.
      return Promise.allSettled(rows.map(async (row) => (await this.insert([row])).has(row)));
    }
  }

  /** Gives the rows that won. */
  private async insert(rows: Row[]): Promise<Set<Row | undefined>> {
    const firsts = new Map(rows.toReversed().map((row) => [keyOf(row), row]));
    // Padded to a power of two, so that a few prepared statements serve all groups.
    const size = 2 ** Math.ceil(Math.log2(firsts.size));
    const values: unknown[] = [];
    for (const row of firsts.values()) for (const column of COLUMNS) values.push(row[column]);
    while (values.length < size * COLUMNS.length) values.push(null);
    const query = CompiledQuery.raw(this.statement(size), values) as CompiledQuery<Key>;
    const won = await this.db.executeQuery(query);
    return new Set(won.rows.map((key) => firsts.get(keyOf(key))));
  }

  private statement(size: number): string {
    const known = this.statements.get(size);
    if (known) return known;
    const blank = sql`(${sql.join(COLUMNS.map(() => null))})`;
    // In one order, so that the groups of two hosts cannot wait for each other.
    const text = sql`
      insert into moves (game, seq, move, next_turn)
      select column1, cast(column2 as integer), column3, column4
      from (values ${sql.join(Array.from({ length: size }, () => blank))}) as fresh
      where exists (select 1 from games where games.id = column1)
      order by 1, 2
      on conflict (game, seq) do nothing
      returning game, seq`.compile(this.db).sql;
    this.statements.set(size, text);
    return text;
  }
}
