import { io, WebSocket, XHR, type Socket } from 'socket.io-client';
import { urlOf } from '../browser/urls.ts';

export type Transport = 'websocket' | 'polling';

/** How long a closing link has to notify the server before it is aborted. */
const CLOSE_MS = 1000;

/**
 * A polling transport whose requests `signal` aborts. socket.io's own leaves its requests open, and
 * a browser allows only six to one server.
 */
function pollingUntil(signal: AbortSignal): typeof XHR {
  return class extends XHR {
    override doPoll(): void {
      this.exchange({}, (data) => this.onData(data));
    }

    override doWrite(body: string, done: () => void): void {
      this.exchange({ method: 'POST', body }, done);
    }

    private exchange(init: RequestInit, done: (data: string) => void): void {
      fetch(this.uri(), { ...init, signal })
        .then((response) => (response.ok ? response.text() : Promise.reject(response.status)))
        .then(done, (cause: unknown) => this.onError('polling failed', cause));
    }
  };
}

/**
 * One socket, which connects at most once. socket.io's own reconnection is off, because it sends
 * buffered messages ahead of the joins that they need.
 */
export class Link {
  readonly socket: Socket;
  readonly startedAt = Date.now();
  /** When the last packet arrived from the server. Null until the handshake. */
  lastPacketAt: number | null = null;
  /** The time between the server's pings, as its handshake gives it. */
  pingMs = 0;
  private readonly requests = new AbortController();

  /** A link that starts by polling moves to a WebSocket if it can. */
  constructor(readonly transport: Transport) {
    this.socket = io({
      path: urlOf('socket.io').pathname,
      transports:
        transport === 'polling' ? [pollingUntil(this.requests.signal), WebSocket] : [WebSocket],
      // If the browser repeats a poll, the first answer's events are lost, so the server must
      // refuse it.
      query: { repeats: 'refuse' },
      forceNew: true,
      reconnection: false,
      autoConnect: false,
    });
    this.socket.io.timeout(false);
    this.socket
      .connect()
      .io.engine.on('handshake', ({ pingInterval }) => (this.pingMs = pingInterval))
      .on('packet', () => (this.lastPacketAt = Date.now()));
  }

  /** Notifies the server before closing, so that others see at once who has left. */
  close(): void {
    this.socket.off().disconnect();
    setTimeout(() => this.abort(), CLOSE_MS);
  }

  /** Frees the link's connections without waiting for the network. */
  abort(): void {
    // Closing only the engine would wait for its handshake or its last write to finish.
    this.socket.off().io.engine.transport.close();
    this.socket.disconnect();
    this.requests.abort();
  }
}
