// A page's connection to the server, in layers. A `Link` is one socket, and a `Connector` opens
// links until one connects. A `Connection` replaces its link when it closes or stalls. A
// `Subscription` joins a game or a class again on each new link.

import type { Ack, ClientEvent, Payload, ServerEvents } from '../../../shared/protocol/events.ts';
import { fail } from '../../../shared/base/result.ts';
import { Connector } from './connector.ts';
import type { Link } from './link.ts';

/** The error code for a lost connection. The server may or may not have carried out the request. */
export const OFFLINE = 'offline';
export const NO_CONNECTION = fail(
  OFFLINE,
  'There is no connection to the server. Try again in a moment.',
);

/**
 * Once a ping is this late, another link is opened. After as long again, the status is
 * "reconnecting".
 */
const LATE_MS = 1500;
const ANSWER_MS = 7000;
const CHECK_MS = 250;
/**
 * The longest random delay before a lost link is replaced, so that a class does not reconnect all
 * at once.
 */
const SPREAD_MS = 500;

interface Unanswered {
  readonly sentAt: number;
  readonly timeoutMs: number;
  readonly abandon: () => void;
}

/**
 * A connection that reconnects by itself, and knows nothing of games. A silent link may only be
 * slow, so it stays in use until another has connected.
 */
export class Connection {
  status = $state<'connecting' | 'connected' | 'reconnecting'>('connecting');
  private current: Link | null = null;
  private connector: Connector | null = null;
  /** How many links in a row were replaced with a ping overdue and a request unanswered. */
  private stalls = 0;
  private unanswered: readonly Unanswered[] = [];
  private listeners: readonly { event: string; listener: (payload: never) => void }[] = [];
  private resumeListeners: readonly (() => void)[] = [];
  private readonly checks = setInterval(() => this.check(), CHECK_MS);
  private readonly closing = new AbortController();

  constructor() {
    this.connect();
    const { signal } = this.closing;
    addEventListener('online', () => this.wake(), { signal });
    addEventListener('offline', () => this.wake(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden || this.wake(), { signal });
  }

  /** The link in use. A game or a class must be joined again on each new link. */
  get link(): Link | null {
    return this.current;
  }

  /**
   * Sends on the current link, and resolves to `NO_CONNECTION` if that link is lost. It never
   * rejects. If no answer comes within `timeoutMs`, the link counts as stalled and another is
   * opened.
   */
  send<E extends ClientEvent>(
    event: E,
    payload: Payload<E>,
    timeoutMs = ANSWER_MS,
  ): Promise<Ack<E>> {
    const socket = this.current?.socket;
    if (!socket) return Promise.resolve(NO_CONNECTION);
    return new Promise((resolve) => {
      const request = { sentAt: Date.now(), timeoutMs, abandon: () => resolve(NO_CONNECTION) };
      this.unanswered = [...this.unanswered, request];
      socket.emit<string>(event, payload, (ack: Ack<E>) => {
        this.unanswered = this.unanswered.filter((other) => other !== request);
        // A server that is shutting down counts as offline, so that the caller retries after the
        // restart.
        resolve(!ack.ok && ack.error.code === 'stopping' ? NO_CONNECTION : ack);
      });
    });
  }

  /** Returns a function that removes the listener. */
  on<E extends keyof ServerEvents>(event: E, listener: ServerEvents[E]): () => void {
    const entry = { event, listener };
    this.listeners = [...this.listeners, entry];
    return () => (this.listeners = this.listeners.filter((other) => other !== entry));
  }

  /**
   * Calls `resume` whenever events may have been missed: at once if connected, on each new link,
   * and when the tab becomes visible or the network changes. Returns a function that stops the
   * calls.
   */
  onResume(resume: () => void): () => void {
    this.resumeListeners = [...this.resumeListeners, resume];
    if (this.current) resume();
    return () => (this.resumeListeners = this.resumeListeners.filter((other) => other !== resume));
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
    for (const resume of this.resumeListeners) resume();
  }

  /** Stops using the current link and fails its unanswered requests. The caller closes the link. */
  private release(): Link | null {
    const link = this.current;
    link?.socket.offAny();
    for (const { abandon } of this.unanswered) abandon();
    this.unanswered = [];
    this.current = null;
    return link;
  }

  /** By how many milliseconds the next ping and the most delayed answer are overdue. */
  private lateness(): { ping: number; answer: number } {
    const now = Date.now();
    // A large answer on a slow network delays the pings too, so repeated stalls double the time
    // allowed.
    const scale = 2 ** Math.max(0, this.stalls - 1);
    const { lastPacketAt = null, pingMs = 0 } = this.current ?? {};
    const waits = this.unanswered.map(({ sentAt, timeoutMs }) => now - sentAt - scale * timeoutMs);
    return {
      ping: now - (lastPacketAt ?? now) - scale * (pingMs + LATE_MS),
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
    this.connector?.retryNow();
    if (this.current) for (const resume of this.resumeListeners) resume();
  }
}
