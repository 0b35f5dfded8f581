import type { HostedGame } from './hosted-game.ts';

interface Resident {
  /** A promise, so that those who ask for a game while it loads share one copy. */
  readonly loading: Promise<HostedGame | null>;
  game?: HostedGame;
  callers: number;
  /** Whether it was asked for since the last sweep. */
  called: boolean;
  activeAt: number;
  /** When the store was last told that the game is in use. */
  visitedAt: number;
}

const VISIT_EVERY_MS = 60 * 60 * 1000;

/** The games in memory. It is only a cache, so a game that leaves loses nothing. */
export class Residents {
  private readonly residents = new Map<string, Resident>();

  constructor(private readonly load: (id: string) => Promise<HostedGame | null>) {}

  get size(): number {
    return this.residents.size;
  }

  /** The game stays in memory until `work` ends. It is null if the store has no such game. */
  async use<T>(id: string, work: (game: HostedGame | null) => T | Promise<T>): Promise<T> {
    const resident = this.residents.get(id) ?? this.admit(id);
    resident.callers++;
    try {
      return await work(await resident.loading);
    } finally {
      resident.callers--;
      resident.called = true;
    }
  }

  forget(id: string): void {
    this.residents.delete(id);
  }

  loaded(): HostedGame[] {
    return [...this.residents.values()].flatMap(({ game }) => game ?? []);
  }

  /** Lets go of the games idle for `idleMs`. Gives those whose use the store should now be told of. */
  sweep(now: number, idleMs: number): string[] {
    const visited = [];
    for (const [id, resident] of this.residents) {
      const { game, callers, called } = resident;
      if (!game) continue;
      if (now - resident.visitedAt >= VISIT_EVERY_MS) {
        resident.visitedAt = now;
        visited.push(id);
      }
      resident.called = false;
      if (called || callers > 0 || game.busy) resident.activeAt = now;
      else if (now - resident.activeAt >= idleMs) {
        this.forget(id);
        void game.close();
      }
    }
    return visited;
  }

  async close(): Promise<void> {
    const residents = [...this.residents.values()];
    await Promise.allSettled(residents.map(async ({ loading }) => (await loading)?.close()));
  }

  private admit(id: string): Resident {
    const loading = this.load(id);
    const resident: Resident = { loading, callers: 0, called: true, activeAt: 0, visitedAt: 0 };
    const forget = (): void => this.forget(id);
    this.residents.set(id, resident);
    loading.then((game) => (game ? void (resident.game = game) : forget()), forget);
    return resident;
  }
}
