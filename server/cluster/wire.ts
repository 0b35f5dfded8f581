import { createAdapter } from '@socket.io/postgres-adapter';
import pg from 'pg';
import type { SocketServer } from '../sockets.ts';
import { connectionTo, ignore, poolOf } from '../store/postgres.ts';
import type { Bulletin } from './bulletin.ts';

const EVENT = 'bulletin';
/** NOTIFY takes fewer than 8,000 bytes, and the adapter's own threshold lets exactly 8,000 by. */
const LONGEST_NOTIFICATION = 7900;

const never = (): Promise<never> => new Promise(ignore);

/**
 * Carries bulletins through socket.io's PostgreSQL adapter, at most once. It stands in for the
 * adapter's pool, as the adapter never gives a broken connection back, and may retry after closing.
 */
export class Wire {
  private readonly pool: pg.Pool;
  private readonly queries = new Set<Promise<unknown>>();
  private listener?: pg.Client;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly io: SocketServer,
    hear: (bulletin: Bulletin) => void,
  ) {
    // One connection keeps bulletins in order. None of them need outlive a crash.
    this.pool = poolOf(url, { max: 1, options: '-c synchronous_commit=off' });
    const pool = { connect: this.listen.bind(this), query: this.query.bind(this) };
    io.adapter(
      createAdapter(pool as unknown as pg.Pool, { payloadThreshold: LONGEST_NOTIFICATION }),
    );
    io.on(EVENT, hear);
  }

  send(bulletin: Bulletin): void {
    this.io.serverSideEmit(EVENT, bulletin);
  }

  /** Call once socket.io has closed. */
  async close(): Promise<void> {
    while (this.queries.size > 0) await Promise.allSettled(this.queries);
    this.closed = true;
    await Promise.all([this.listener?.end(), this.pool.end()]);
  }

  private query(text: string, values?: unknown[]): Promise<unknown> {
    const query = this.pool.query(text, values).finally(() => this.queries.delete(query));
    this.queries.add(query);
    return query;
  }

  private async listen(): Promise<pg.Client & { release(): void }> {
    if (this.closed || this.listener) return never();
    const client = new pg.Client(connectionTo(this.url)).on('error', ignore);
    const forget = (): void => {
      if (this.listener === client) this.listener = undefined;
    };
    this.listener = client;
    try {
      await client.connect();
    } catch (error) {
      forget();
      if (this.closed) return never();
      throw error;
    }
    return Object.assign(client.once('end', forget), { release: ignore });
  }
}
