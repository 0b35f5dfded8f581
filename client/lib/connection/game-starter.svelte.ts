import { ok, type Result } from '../../../shared/base/result.ts';
import { opponent, type Side } from '../../../shared/game/move.ts';
import { HUMAN, type CreatedGame, type NewGame } from '../../../shared/protocol/events.ts';
import { HAS_SERVER } from '../browser/site.ts';
import { gamePath, navigate } from '../browser/urls.ts';
import { api } from './api.ts';
import { createLocalGame } from './create-local-game.ts';
import { holdToken } from './seat-tokens.ts';

export interface GameRequest extends NewGame {
  /** Whether the server hosts the game. By default it does so only for two people. */
  readonly hosted?: boolean;
}

/** Gives the path of the new game's page. */
async function createHostedGame(game: NewGame, side: Side): Promise<Result<string>> {
  const created = await api<CreatedGame>('games', game);
  if (!created.ok) return created;
  const { id, tokens } = created.value;
  const own = tokens[side];
  if (own) holdToken(id, own, tokens[opponent(side)]);
  return ok(gamePath(id));
}

/** Creates games and opens their pages, one at a time. With no server, every game is local. */
export class GameStarter {
  starting = $state(false);
  /** Why the last game could not be created. */
  problem = $state<string | null>(null);

  /** Takes the seat of `side`, unless a bot has it. */
  async start({ hosted, ...game }: GameRequest, side: Side): Promise<void> {
    if (this.starting) return;
    this.starting = true;
    const from = location.pathname;
    hosted ??= game.adversary === HUMAN && game.player === HUMAN;
    const path = await (hosted && HAS_SERVER
      ? createHostedGame(game, side)
      : createLocalGame(game));
    this.starting = false;
    this.problem = path.ok ? null : path.error.message;
    // Someone who has gone to another page meanwhile stays there.
    if (path.ok && location.pathname === from) navigate(path.value);
  }
}
