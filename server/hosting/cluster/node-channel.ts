import { createAdapter, type PostgresAdapter } from '@socket.io/postgres-adapter';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { log } from '../common/log.ts';
import { channelOf, connectionTo, ignore, poolOf } from '../store/postgres.ts';
import type { SocketServer } from '../transport/sockets.ts';
import type { NodeMessage } from './outbox.ts';

/** Released versions use this event name, so it cannot change. */
const EVENT = 'bulletin';
/** NOTIFY takes fewer than 8,000 bytes, but by default the adapter allows exactly 8,000. */
const LONGEST_NOTIFICATION = 7900;
const RETRY_MS = 1000;
/** Every message fails in an outage, so for this long after an error the rest are only counted. */
const LOG_PAUSE_MS = 60_000;

const never = (): Promise<never> => new Promise(ignore);

/**
 * Carries messages through socket.io's PostgreSQL adapter, at most once. The adapter gets this
 * class's `listen` and `query` in place of a real pool, because it never releases a broken
 * connection, may retry after closing, and swallows some errors.
 */
export class NodeChannel {
  private readonly pool: pg.Pool;
  private readonly queries = new Set<Promise<unknown>>();
  /**
   * Created once the channel's name has been read from the database. It carries only node messages,
   * and does not manage the sockets' rooms.
   */
  private adapter?: PostgresAdapter;
  private listener?: pg.Client;
  private closed = false;
  private loggedAt = -Infinity;
  private lastError?: unknown;
  private unlogged = 0;

  constructor(
    private readonly url: string,
    io: SocketServer,
    onMessage: (message: NodeMessage) => void,
  ) {
    // One connection keeps messages in order.
    this.pool = poolOf(url, { max: 1 });
    io.on(EVENT, onMessage);
    void this.open(io);
  }

  send(message: NodeMessage): void {
    void this.adapter?.serverSideEmit([EVENT, message]);
  }

  /** Waits for the messages that are on their way out. */
  async close(): Promise<void> {
    this.closed = true;
    this.adapter?.close();
    while (this.queries.size > 0) await Promise.allSettled(this.queries);
    await Promise.all([this.listener?.end(), this.pool.end()]);
  }

  private async open(io: SocketServer): Promise<void> {
    while (!this.closed && !this.adapter) {
      try {
        const channelPrefix = await channelOf(this.pool);
        if (this.closed) return;
        const pool = { connect: this.listen.bind(this), query: this.query.bind(this) };
        this.adapter = createAdapter(pool as unknown as pg.Pool, {
          channelPrefix,
          payloadThreshold: LONGEST_NOTIFICATION,
          errorHandler: this.report,
        })(io.sockets);
      } catch (error) {
        this.report(error);
        await delay(RETRY_MS, null, { ref: false });
      }
    }
  }

  private readonly report = (error: unknown): void => {
    // The adapter passes on some of the errors that `query` has already reported.
    if (this.closed || error === this.lastError) return;
    this.lastError = error;
    if (performance.now() - this.loggedAt < LOG_PAUSE_MS) {
      this.unlogged++;
      return;
    }
    log.error({ err: error, unlogged: this.unlogged }, 'Failed while passing news between nodes');
    this.loggedAt = performance.now();
    this.unlogged = 0;
  };

  private query(text: string, values?: unknown[]): Promise<unknown> {
    const query = this.pool.query(text, values).finally(() => this.queries.delete(query));
    this.queries.add(query);
    query.catch(this.report);
    return query;
  }

  private async listen(): Promise<pg.Client & { release(): void }> {
    if (this.closed || this.listener) return never();
    const client = new pg.Client(connectionTo(this.url)).on('error', this.report);
    const forget = (): void => {
      if (this.listener === client) this.listener = undefined;
    };
    // After a failed connection or LISTEN the adapter asks again, and must get a new connection.
    const abandon = (error: unknown): Promise<never> => {
      this.report(error);
      forget();
      if (this.closed) return never();
      void client.removeAllListeners('end').end();
      throw error;
    };
    this.listener = client;
    await client.connect().catch(abandon);
    const run = client.query.bind(client);
    return Object.assign(client.once('end', forget), {
      query: (text: string) => run(text).catch(abandon),
      release: ignore,
    });
  }
}
