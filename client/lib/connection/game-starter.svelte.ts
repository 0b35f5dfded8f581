import { opponent, type Side } from '../../../shared/game/move.ts';
import { HUMAN, type CreatedGame, type NewGame } from '../../../shared/protocol/events.ts';
import { HAS_SERVER } from '../browser/site.ts';
import { tabStorage } from '../browser/storage.ts';
import { gamePath, navigate } from '../browser/urls.ts';
import { api } from './api.ts';
import { holdToken } from './seat-tokens.ts';

/** The tab's key for a local game that has been asked for. The game's page sets it up. */
export const REQUESTED_GAME = 'requested-game';

export interface GameRequest extends NewGame {
  /** Whether the server hosts the game. By default it does so only for two people. */
  readonly hosted?: boolean;
}

export function localGamePath(id: string): string {
  return `play?game=${encodeURIComponent(id)}`;
}

function startLocally(game: NewGame): void {
  const [seed, ...parts] = crypto.getRandomValues(new Uint32Array(3));
  const id = parts.map((part) => part.toString(36)).join('');
  tabStorage.write(REQUESTED_GAME, { version: 1, id, game: { ...game, seed: game.seed ?? seed } });
  navigate(localGamePath(id));
}

/** Creates games and opens their pages, one at a time. With no server, every game is local. */
export class GameStarter {
  starting = $state(false);
  /** Why the last game could not be created. */
  problem = $state<string | null>(null);

  /** Takes the seat of `side`, unless a bot has it. */
  async start({ hosted, ...game }: GameRequest, side: Side): Promise<void> {
    if (this.starting) return;
    hosted ??= game.adversary === HUMAN && game.player === HUMAN;
    if (!hosted || !HAS_SERVER) return startLocally(game);
    this.starting = true;
    const created = await api<CreatedGame>('games', game);
    this.starting = false;
    this.problem = created.ok ? null : created.error.message;
    if (!created.ok) return;
    const { id, tokens } = created.value;
    const own = tokens[side];
    if (own) holdToken(id, own, tokens[opponent(side)]);
    navigate(gamePath(id));
  }
}
