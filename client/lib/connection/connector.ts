import { tabStorage } from '../browser/storage.ts';
import { Link, type Transport } from './link.ts';

/** How long a WebSocket is tried alone. It comes first because it needs no sticky routing. */
const HEAD_START_MS = 2000;
/**
 * The first rounds are quick, because each of the browser's idle connections may have died, and
 * each dead one costs a round.
 */
const QUICK_ROUNDS = 8;
const QUICK_ROUND_MS = 700;
const ROUND_MS = 3000;
/**
 * An attempt that receives nothing for this long is dropped. The limit for a WebSocket is shorter,
 * because a browser opens only one at a time to a server.
 */
const SILENCE_LIMIT_MS: Record<Transport, number> = { websocket: 6000, polling: 20_000 };
/**
 * The most polling attempts at once. It leaves two of the browser's six connections for the old
 * link.
 */
const MOST_POLLING = 4;
/** The storage key for the transport that this tab last used. */
const KEY = 'transport';

/**
 * Starts attempts to connect until one succeeds. An attempt that hangs looks the same as one on a
 * slow network, so new attempts run beside the old ones.
 */
export class Connector {
  private attempts: readonly Link[] = [];
  private rounds = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private headStart = tabStorage.read(KEY) !== 'polling';

  constructor(
    private readonly onconnect: (link: Link) => void,
    private readonly onfailure: () => void,
    delayMs = 0,
  ) {
    this.schedule(delayMs);
  }

  /** Call when the network may just have come back. */
  retryNow(): void {
    if (this.rounds <= QUICK_ROUNDS) return;
    this.rounds = 0;
    this.schedule(0);
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const link of this.attempts) this.drop(link);
  }

  private schedule(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.round(), delayMs);
  }

  private round(): void {
    const now = Date.now();
    for (const link of this.attempts) {
      if (now - (link.lastPacketAt ?? link.startedAt) < SILENCE_LIMIT_MS[link.transport]) continue;
      this.drop(link);
      this.onfailure();
    }
    if (this.using('websocket').length === 0) this.start('websocket');
    if (this.headStart) {
      this.headStart = false;
      return this.schedule(HEAD_START_MS);
    }
    const polling = this.using('polling');
    // An attempt that has just had its handshake is likely to succeed, so no other is started
    // beside it.
    if (
      !polling.some(({ lastPacketAt }) => lastPacketAt !== null && now - lastPacketAt < ROUND_MS)
    ) {
      // The oldest attempt is kept, since the network may only be slow.
      if (polling.length >= MOST_POLLING) this.drop(polling[1]);
      this.start('polling');
    }
    this.schedule(++this.rounds <= QUICK_ROUNDS ? QUICK_ROUND_MS : ROUND_MS);
  }

  private using(transport: Transport): Link[] {
    return this.attempts.filter((link) => link.transport === transport);
  }

  private start(transport: Transport): void {
    const link = new Link(transport);
    this.attempts = [...this.attempts, link];
    const failed = (): void => {
      this.drop(link);
      // If the WebSocket fails during its head start, polling starts at once.
      if (this.rounds === 0) this.schedule(0);
      else if (transport === 'polling') this.onfailure();
    };
    const { socket } = link;
    socket.on('connect_error', failed).on('disconnect', failed);
    socket.on('connect', () => {
      socket.off();
      this.attempts = this.attempts.filter((other) => other !== link);
      this.stop();
      const remember = (): void => void tabStorage.write(KEY, socket.io.engine.transport.name);
      remember();
      socket.io.engine.on('upgrade', remember);
      this.onconnect(link);
    });
  }

  private drop(link: Link): void {
    this.attempts = this.attempts.filter((other) => other !== link);
    link.abort();
  }
}
