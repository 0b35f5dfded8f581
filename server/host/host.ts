import type { CreatedGame, NewGame, OpenGame } from '../../shared/protocol.ts';
import { fail, ok, type Result } from '../../shared/result.ts';
import { fault, STOPPING } from '../faults.ts';
import { isId } from '../tokens.ts';
import { freshGame } from './fresh-game.ts';
import { HostedGame } from './hosted-game.ts';
import type { Services } from './services.ts';

/** Whoever listed a seat longer ago than this has most likely gone. */
const LISTED_FOR_MS = 60 * 60 * 1000;
const MOST_LISTED = 50;

/** The authority over all games. It knows nothing of HTTP or sockets. */
export class Host {
  /** Promises, so that those who ask for a game while it loads share one copy. */
  private readonly games = new Map<string, Promise<HostedGame | null>>();
  private closed = false;

  constructor(private readonly services: Services) {}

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
    const game = isId(id) ? await this.load(id) : null;
    return game ? act(game) : fail('unknown-game', 'There is no such game. Check the link.');
  }

  /** Call after a class has made, changed or deleted a game in the store. */
  async refresh(id: string): Promise<void> {
    const game = this.closed ? null : await this.load(id);
    if (game && !(await game.refresh())) this.games.delete(id);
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

  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled([...this.games.values()].map(async (game) => (await game)?.close()));
  }

  private load(id: string): Promise<HostedGame | null> {
    const known = this.games.get(id);
    if (known) return known;
    const loading = HostedGame.load(id, this.services);
    const forget = (): boolean => this.games.delete(id);
    this.games.set(id, loading);
    loading.then((game) => game ?? forget(), forget);
    return loading;
  }
}
