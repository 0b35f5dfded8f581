import type { Ack, ClientEvent, Payload, ServerEvents } from '../../../shared/protocol/events.ts';
import { fail } from '../../../shared/base/result.ts';
import { Connector } from './connector.ts';
import type { Link } from './link.ts';

/** The code of a failure after which nobody knows whether the server acted. */
export const OFFLINE = 'offline';
export const NO_CONNECTION = fail(
  OFFLINE,
  'There is no connection to the server. Try again in a moment.',
);

/** How late a ping may be before another link is sought, and then before the page says so. */
const LATE_MS = 1500;
const ANSWER_MS = 7000;
const CHECK_MS = 250;
/** A lost link is replaced after a random part of this, so that a class does not return at once. */
const SPREAD_MS = 500;

interface Unanswered {
  readonly sentAt: number;
  readonly patience: number;
  readonly abandon: () => void;
}

/**
 * A link to the server that keeps coming back. It knows nothing of games. A link that has gone
 * quiet may only be slow, so it stays in use until another has connected.
 */
export class Connection {
  status = $state<'connecting' | 'connected' | 'reconnecting'>('connecting');
  private current: Link | null = null;
  private connector: Connector | null = null;
  /** How many links in a row were replaced while silent and owing an answer. */
  private stalls = 0;
  private unanswered: readonly Unanswered[] = [];
  private listeners: readonly { event: string; listener: (payload: never) => void }[] = [];
  private resumers: readonly (() => void)[] = [];
  private readonly checks = setInterval(() => this.check(), CHECK_MS);
  private readonly closing = new AbortController();

  constructor() {
    this.connect();
    const { signal } = this.closing;
    addEventListener('online', () => this.wake(), { signal });
    addEventListener('offline', () => this.wake(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden || this.wake(), { signal });
  }

  /** The link in use. What was joined on one link is not joined on the next. */
  get link(): Link | null {
    return this.current;
  }

  /** Sends on the link in use and on no other. It never rejects. */
  send<E extends ClientEvent>(
    event: E,
    payload: Payload<E>,
    patience = ANSWER_MS,
  ): Promise<Ack<E>> {
    const socket = this.current?.socket;
    if (!socket) return Promise.resolve(NO_CONNECTION);
    return new Promise((resolve) => {
      const request = { sentAt: Date.now(), patience, abandon: () => resolve(NO_CONNECTION) };
      this.unanswered = [...this.unanswered, request];
      socket.emit<string>(event, payload, (ack: Ack<E>) => {
        this.unanswered = this.unanswered.filter((other) => other !== request);
        // A server that is stopping is as good as gone, and will be asked again when it is back.
        resolve(!ack.ok && ack.error.code === 'stopping' ? NO_CONNECTION : ack);
      });
    });
  }

  /** Gives the function that stops listening. */
  on<E extends keyof ServerEvents>(event: E, listener: ServerEvents[E]): () => void {
    const entry = { event, listener };
    this.listeners = [...this.listeners, entry];
    return () => (this.listeners = this.listeners.filter((other) => other !== entry));
  }

  /** Calls back whenever events may have been missed: now, on each connect, and after a sleep. */
  onResume(resume: () => void): () => void {
    this.resumers = [...this.resumers, resume];
    if (this.current) resume();
    return () => (this.resumers = this.resumers.filter((other) => other !== resume));
  }

  close(): void {
    this.closing.abort();
    clearInterval(this.checks);
    this.connector?.stop();
    this.release()?.close();
  }

  private connect(delayMs = 0): void {
    this.connector ??= new Connector(
      (link) => this.adopt(link),
      () => (this.status = 'reconnecting'),
      delayMs,
    );
  }

  private adopt(link: Link): void {
    if (this.unanswered.length > 0 && this.lateness().ping > 0) this.stalls++;
    this.release()?.abort();
    this.connector = null;
    this.current = link;
    this.status = 'connected';
    link.socket.onAny((name: string, payload: unknown) => {
      for (const { event, listener } of this.listeners) {
        if (event === name) listener(payload as never);
      }
    });
    link.socket.on('disconnect', () => {
      this.release()?.abort();
      this.status = 'reconnecting';
      this.connect(Math.random() * SPREAD_MS);
    });
    for (const resume of this.resumers) resume();
  }

  /** Stops using the present link, and gives it to the caller to end. */
  private release(): Link | null {
    const link = this.current;
    link?.socket.offAny();
    for (const { abandon } of this.unanswered) abandon();
    this.unanswered = [];
    this.current = null;
    return link;
  }

  /** By how many milliseconds the next ping and the latest answer are overdue. */
  private lateness(): { ping: number; answer: number } {
    const now = Date.now();
    // A long answer on a slow network holds up the pings too, so each further try gets more time.
    const scale = 2 ** Math.max(0, this.stalls - 1);
    const { heardAt = null, pingMs = 0 } = this.current ?? {};
    const waits = this.unanswered.map(({ sentAt, patience }) => now - sentAt - scale * patience);
    return {
      ping: now - (heardAt ?? now) - scale * (pingMs + LATE_MS),
      answer: Math.max(-Infinity, ...waits),
    };
  }

  private check(): void {
    if (!this.current) return;
    const { ping, answer } = this.lateness();
    const late = Math.max(ping, answer);
    if (late > LATE_MS) this.status = 'reconnecting';
    if (late > 0) return this.connect();
    if (this.unanswered.length === 0) this.stalls = 0;
    this.connector?.stop();
    this.connector = null;
    this.status = 'connected';
  }

  private wake(): void {
    this.check();
    this.connector?.hurry();
    if (this.current) for (const resume of this.resumers) resume();
  }
}
