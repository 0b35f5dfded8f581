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
/** How long an attempt may hear nothing. A browser opens only one WebSocket to a server at a time. */
const PATIENCE_MS: Record<Transport, number> = { websocket: 6000, polling: 20_000 };
/** This leaves two of the browser's six connections for the link that is being replaced. */
const MOST_POLLING = 4;
/** The transport that this tab last used. */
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
  hurry(): void {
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
      if (now - (link.heardAt ?? link.startedAt) < PATIENCE_MS[link.transport]) continue;
      this.drop(link);
      this.onfailure();
    }
    if (this.using('websocket').length === 0) this.start('websocket');
    if (this.headStart) {
      this.headStart = false;
      return this.schedule(HEAD_START_MS);
    }
    const polling = this.using('polling');
    // An attempt that has just had its handshake is likely to finish, and is left in peace.
    if (!polling.some(({ heardAt }) => heardAt !== null && now - heardAt < ROUND_MS)) {
      // The oldest stays, for the sake of a slow network.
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
      // A WebSocket that is refused has no use for the rest of its head start.
      if (this.rounds === 0) this.schedule(0);
      else if (transport === 'polling') this.onfailure();
    };
    const { socket } = link;
    socket.on('connect_error', failed).on('disconnect', failed);
    socket.on('connect', () => {
      socket.off();
      this.attempts = this.attempts.filter((other) => other !== link);
      this.stop();
      const remember = (): void => tabStorage.write(KEY, socket.io.engine.transport.name);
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
