import { setImmediate as nextTurn } from 'node:timers/promises';
import { ok, type Result } from '../../../shared/base/result.ts';
import type { CreatedGame, NewGame, OpenGame } from '../../../shared/protocol/events.ts';
import { fault, STOPPING, UNKNOWN_GAME } from '../common/failures.ts';
import { isId } from '../common/tokens.ts';
import { freshGame } from './fresh-game.ts';
import { HostedGame } from './hosted-game.ts';
import { Residents } from './residents.ts';
import type { GameServices } from './services.ts';
import { Maintenance, type Retention } from './maintenance.ts';

/** Whoever listed a seat longer ago than this has most likely gone. */
const LISTED_FOR_MS = 60 * 60 * 1000;
const MOST_LISTED = 50;

/** The authority over all games. It knows nothing of HTTP or sockets. */
export class Games {
  private readonly games = new Residents((id) => HostedGame.load(id, this.services));
  private upkeep?: Maintenance;
  private closed = false;

  constructor(private readonly services: GameServices) {}

  get gamesInMemory(): number {
    return this.games.size;
  }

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

  /** The one way to a game, from memory or from the store. */
  async withGame<T>(id: string, act: (game: HostedGame) => Promise<Result<T>>): Promise<Result<T>> {
    if (this.closed) return STOPPING;
    if (!isId(id)) return UNKNOWN_GAME;
    return this.games.use<Result<T>>(id, (game) => {
      if (this.closed) return STOPPING;
      return game ? act(game) : UNKNOWN_GAME;
    });
  }

  /** Call after a class has made, changed or deleted a game in the store. */
  async refresh(id: string): Promise<void> {
    if (this.closed) return;
    await this.games.use(id, async (game) => {
      if (game && !(await game.refresh())) this.games.forget(id);
    });
  }

  openGames(): Promise<OpenGame[]> {
    return this.services.store.openGames(Date.now() - LISTED_FOR_MS, MOST_LISTED);
  }

  /** Goes on with the games in which a bot was to move when the server last stopped. */
  async resume(): Promise<void> {
    for (const id of await this.services.store.gamesAwaitingBots()) {
      await this.load(id).catch((error: unknown) => fault(`loading the game ${id}`, error));
    }
  }

  startUpkeep(retention: Retention): void {
    this.upkeep = new Maintenance(this.games, this.services.store.expiry, retention);
    this.upkeep.start();
  }

  /** Refuses new work, and waits until the moves under way are saved and answered. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.upkeep?.stop(), this.games.close()]);
    await nextTurn();
  }

  private async load(id: string): Promise<void> {
    if (!this.closed) await this.games.use(id, () => null);
  }
}
