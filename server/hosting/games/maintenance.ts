import { setTimeout as delay } from 'node:timers/promises';
import { logFailure } from '../common/failures.ts';
import type { Expiry } from '../store/expiry.ts';
import type { GameCache } from './games.ts';

export interface Retention {
  /** How long a game that nobody follows stays in memory. */
  readonly idleSeconds?: number;
  /** How long an unfinished game is kept after it was last opened. */
  readonly keepDays?: number;
  /** The same for a finished game. */
  readonly keepFinishedDays?: number;
}

const SWEEP_MS = 1000;
const DAY_MS = 24 * 60 * 60 * 1000;
const EXPIRE_EVERY_MS = DAY_MS / 4;

/** Periodic work that rechecks failed writes, evicts idle games and deletes expired ones. */
export class Maintenance {
  private readonly stopping = new AbortController();
  private readonly running: Promise<unknown>[] = [];

  constructor(
    private readonly cache: GameCache,
    private readonly expiry: Expiry,
    private readonly retention: Retention,
  ) {}

  start(): void {
    const { idleSeconds = 60 } = this.retention;
    const idleMs = idleSeconds * 1000;
    this.running.push(
      this.every(Math.min(SWEEP_MS, idleMs), 'tending the games in memory', () =>
        this.sweep(idleMs),
      ),
      this.every(EXPIRE_EVERY_MS, 'expiring games', () => this.expire()),
    );
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.running);
  }

  private async every(gapMs: number, doing: string, work: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await work().catch((error: unknown) => logFailure(doing, error));
      await delay(gapMs, null, { ref: false, signal }).catch(() => null);
    }
  }

  private async sweep(idleMs: number): Promise<void> {
    for (const game of this.cache.loaded()) game.recheckWrite();
    await this.expiry.noteVisits(this.cache.sweep(Date.now(), idleMs));
  }

  private async expire(): Promise<void> {
    const { keepDays = 90, keepFinishedDays = 3650 } = this.retention;
    const ago = (days: number): number => Math.floor(Math.max(0, Date.now() - days * DAY_MS));
    for await (const gone of this.expiry.expire(ago(keepDays), ago(keepFinishedDays))) {
      for (const id of gone) this.cache.forget(id);
      if (this.stopping.signal.aborted) return;
    }
  }
}
