import type { Ack, ClientEvent, Payload } from '../../../shared/protocol/events.ts';
import type { Failure } from '../../../shared/base/result.ts';
import { NO_CONNECTION, OFFLINE, type Connection } from './connection.svelte.ts';
import type { Link } from './link.ts';

export const STORE_DOWN = 'store-down';
/** The delay before a request is retried after a temporary failure. */
export const RETRY_MS = 2000;
/**
 * How long a request waits for a connection. If it were sent any later, it would surprise the user.
 */
const WAIT_MS = 10_000;

/** Whether the same request may succeed later. */
export function isTemporary(code: string): boolean {
  return [OFFLINE, STORE_DOWN, 'server-error', 'rate-limited'].includes(code);
}

interface Subscriber<J extends ClientEvent> {
  /** Called at the start of each join. It returns the join's payload, or null to skip the join. */
  begin(): Payload<J> | null;
  /** Gets the server's answer to the latest join. */
  answered(ack: Ack<J>): void;
}

/**
 * Keeps a game or a class joined on every link, and carries its requests. No request goes out on a
 * link until the server has accepted the join there.
 */
export class Subscription<J extends 'join' | 'class-join'> {
  ended = false;
  private joinedOn: Link | null = null;
  private joins = 0;
  private retry?: ReturnType<typeof setTimeout>;
  private readonly waiting = new Set<(refusal: Failure | null) => void>();
  private readonly stop: () => void;

  constructor(
    private readonly connection: Connection,
    private readonly event: J,
    private readonly subscriber: Subscriber<J>,
  ) {
    this.stop = connection.onResume(() => this.join());
  }

  /** Sends the join, and retries it after a temporary refusal. */
  async join(): Promise<void> {
    const payload = this.ended ? null : this.subscriber.begin();
    if (!payload) return;
    clearTimeout(this.retry);
    const attempt = ++this.joins;
    const { link } = this.connection;
    const ack = await this.connection.send(this.event, payload);
    if (attempt !== this.joins) return;
    const refusal = ack.ok ? null : ack;
    if (!refusal) this.joinedOn = link;
    else if (isTemporary(refusal.error.code) && this.connection.link) {
      this.retry = setTimeout(() => this.join(), RETRY_MS);
    }
    if (refusal?.error.code === OFFLINE) return;
    for (const settle of this.waiting) settle(refusal);
    this.subscriber.answered(ack);
  }

  /** Sends the request again if its link is lost, so it must be safe to repeat. */
  async send<E extends ClientEvent>(
    event: E,
    payload: Payload<E>,
    timeoutMs?: number,
  ): Promise<Ack<E>> {
    const deadline = Date.now() + (timeoutMs ?? WAIT_MS);
    for (;;) {
      while (!this.joined) {
        const refusal = this.ended ? NO_CONNECTION : await this.nextJoin(deadline);
        if (refusal) return refusal;
      }
      const ack = await this.connection.send(event, payload, timeoutMs);
      if (ack !== NO_CONNECTION || this.joined) return ack;
    }
  }

  end(): void {
    this.ended = true;
    this.joins++;
    this.joinedOn = null;
    clearTimeout(this.retry);
    this.stop();
    for (const settle of this.waiting) settle(NO_CONNECTION);
  }

  private get joined(): boolean {
    return this.joinedOn !== null && this.joinedOn === this.connection.link;
  }

  /**
   * Resolves to null if the next join is accepted before the deadline, and otherwise to the
   * failure.
   */
  private nextJoin(deadline: number): Promise<Failure | null> {
    return new Promise((resolve) => {
      const settle = (refusal: Failure | null): void => {
        this.waiting.delete(settle);
        clearTimeout(timer);
        // The clock is checked as well, because timers do not run while a phone sleeps.
        resolve(Date.now() > deadline ? NO_CONNECTION : refusal);
      };
      const timer = setTimeout(() => settle(NO_CONNECTION), deadline - Date.now());
      this.waiting.add(settle);
    });
  }
}
