import { setImmediate as nextTurn } from 'node:timers/promises';
import { ok, type Result } from '../../../shared/base/result.ts';
import type { CreatedGame, NewGame } from '../../../shared/protocol/events.ts';
import { logFailure, STOPPING, UNKNOWN_GAME } from '../common/failures.ts';
import { isId } from '../common/tokens.ts';
import { freshGame } from './fresh-game.ts';
import { HostedGame } from './hosted-game.ts';
import type { GameServices } from './services.ts';

interface CachedGame {
  /** A promise, so that those who ask for a game while it loads share one copy. */
  readonly loading: Promise<HostedGame | null>;
  game?: HostedGame;
  callers: number;
  usedSinceSweep: boolean;
  activeAt: number;
  /** When the game's use was last recorded in the store. */
  visitedAt: number;
}

const VISIT_EVERY_MS = 60 * 60 * 1000;

/** The games in memory. Everything is also in the store, so evicting a game loses nothing. */
export class GameCache {
  private readonly entries = new Map<string, CachedGame>();

  constructor(private readonly load: (id: string) => Promise<HostedGame | null>) {}

  get size(): number {
    return this.entries.size;
  }

  /** Keeps the game in memory until `work` ends. `work` gets null if the store has no such game. */
  async use<T>(id: string, work: (game: HostedGame | null) => T | Promise<T>): Promise<T> {
    const entry = this.entries.get(id) ?? this.add(id);
    entry.callers++;
    try {
      return await work(await entry.loading);
    } finally {
      entry.callers--;
      entry.usedSinceSweep = true;
    }
  }

  forget(id: string): void {
    this.entries.delete(id);
  }

  loaded(): HostedGame[] {
    return [...this.entries.values()].flatMap(({ game }) => game ?? []);
  }

  /** Evicts the games idle for `idleMs`, and returns the ids whose use is due to be recorded. */
  sweep(now: number, idleMs: number): string[] {
    const visited = [];
    for (const [id, entry] of this.entries) {
      const { game, callers, usedSinceSweep } = entry;
      if (!game) continue;
      if (now - entry.visitedAt >= VISIT_EVERY_MS) {
        entry.visitedAt = now;
        visited.push(id);
      }
      entry.usedSinceSweep = false;
      if (usedSinceSweep || callers > 0 || game.busy) entry.activeAt = now;
      else if (now - entry.activeAt >= idleMs) {
        this.forget(id);
        void game.close();
      }
    }
    return visited;
  }

  async close(): Promise<void> {
    const entries = [...this.entries.values()];
    await Promise.allSettled(entries.map(async ({ loading }) => (await loading)?.close()));
  }

  private add(id: string): CachedGame {
    const loading = this.load(id);
    const entry: CachedGame = {
      loading,
      callers: 0,
      usedSinceSweep: true,
      activeAt: 0,
      visitedAt: 0,
    };
    const forget = (): void => this.forget(id);
    this.entries.set(id, entry);
    loading.then((game) => (game ? void (entry.game = game) : forget()), forget);
    return entry;
  }
}

/** Creates and finds hosted games. It does not depend on HTTP or sockets. */
export class Games {
  readonly cache = new GameCache((id) => HostedGame.load(id, this.services));
  private closed = false;

  constructor(private readonly services: GameServices) {}

  async create(request: NewGame): Promise<Result<CreatedGame>> {
    const fresh = await freshGame(request, this.services.solver);
    if (!fresh.ok) return fresh;
    if (this.closed) return STOPPING;
    const { game, tokens } = fresh.value;
    await this.services.store.create(game);
    // A bot may have the first move.
    await this.load(game.id);
    return ok({ id: game.id, tokens });
  }

  /** Runs `act` on a game, which is loaded from the store if it is not in memory. */
  async withGame<T>(id: string, act: (game: HostedGame) => Promise<Result<T>>): Promise<Result<T>> {
    if (this.closed) return STOPPING;
    if (!isId(id)) return UNKNOWN_GAME;
    return this.cache.use<Result<T>>(id, (game) => {
      if (this.closed) return STOPPING;
      return game ? act(game) : UNKNOWN_GAME;
    });
  }

  /** Call after a class has made, changed or deleted a game in the store. */
  async refresh(id: string): Promise<void> {
    if (this.closed) return;
    await this.cache.use(id, async (game) => {
      if (game && !(await game.refresh())) this.cache.forget(id);
    });
  }

  /** Loads the games in which a bot was to move when the server last stopped. */
  async resume(): Promise<void> {
    for (const id of await this.services.store.gamesAwaitingBots()) {
      await this.load(id).catch((error: unknown) => logFailure(`loading the game ${id}`, error));
    }
  }

  /** Refuses new work, and waits until the moves under way are saved and answered. */
  async close(): Promise<void> {
    this.closed = true;
    await this.cache.close();
    await nextTurn();
  }

  private async load(id: string): Promise<void> {
    if (!this.closed) await this.cache.use(id, () => null);
  }
}
