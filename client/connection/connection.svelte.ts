import { io, type Socket } from 'socket.io-client';
import type { Ack, ClientEvent, Payload, ServerEvents } from '../../shared/protocol.ts';
import { fail } from '../../shared/result.ts';
import { urlOf } from '../urls.ts';

/** The code of a failure after which nobody knows whether the server acted. */
export const OFFLINE = 'offline';
const ANSWER_MS = 10_000;
const RETRY_MS = 1000;

/** One socket to the server that keeps coming back. It knows nothing of games. */
export class Connection {
  status = $state<'connecting' | 'connected' | 'reconnecting'>('connecting');
  private readonly socket: Socket;
  private readonly closing = new AbortController();
  private resumers: readonly (() => void)[] = [];

  constructor() {
    this.socket = io({
      path: urlOf('socket.io').pathname,
      // WebSocket needs no sticky routing; polling is for networks that block it.
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      timeout: ANSWER_MS,
      reconnectionDelay: 300,
      reconnectionDelayMax: 3000,
      forceNew: true,
    });
    this.socket.on('connect', () => {
      this.status = 'connected';
      this.wake();
    });
    this.socket.on('disconnect', () => this.lost());
    this.socket.on('connect_error', () => this.lost());
    const { signal } = this.closing;
    addEventListener('online', () => this.wake(), { signal });
    addEventListener('offline', () => this.wake(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden || this.wake(), { signal });
  }

  /** Never rejects and never buffers: what is still wanted after a gap is sent again on resuming. */
  async send<E extends ClientEvent>(
    event: E,
    payload: Payload<E>,
    patience = ANSWER_MS,
  ): Promise<Ack<E>> {
    const { id, connected } = this.socket;
    try {
      const ack: Ack<E> | false =
        connected && (await this.socket.timeout(patience).emitWithAck<string>(event, payload));
      // A server that is stopping is as good as gone, and will be asked again when it is back.
      if (ack && (ack.ok || ack.error.code !== 'stopping')) return ack;
    } catch {
      // A dead link can look alive for most of a minute, so silence is taken as its end.
      if (this.socket.connected && this.socket.id === id) this.socket.io.engine.close();
    }
    return fail(OFFLINE, 'There is no connection to the server. Try again in a moment.');
  }

  /** Gives the function that stops listening. */
  on<E extends keyof ServerEvents>(event: E, listener: ServerEvents[E]): () => void {
    this.socket.on<string>(event, listener);
    return () => this.socket.off<string>(event, listener);
  }

  /** Calls back whenever events may have been missed: now, on each connect, and after a sleep. */
  onResume(resume: () => void): () => void {
    this.resumers = [...this.resumers, resume];
    if (this.socket.connected) resume();
    return () => (this.resumers = this.resumers.filter((other) => other !== resume));
  }

  close(): void {
    this.closing.abort();
    this.socket.disconnect();
  }

  private wake(): void {
    if (this.socket.connected) for (const resume of this.resumers) resume();
  }

  private lost(): void {
    this.status = 'reconnecting';
    // socket.io retries by itself, except after the server has sent it away.
    if (this.socket.active) return;
    setTimeout(() => this.closing.signal.aborted || this.socket.connect(), RETRY_MS);
  }
}
