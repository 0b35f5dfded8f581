import { opponent, type Side } from '../../../shared/game/move.ts';
import type { CreatedGame, NewGame } from '../../../shared/protocol/events.ts';
import { gamePath, navigate } from '../browser/urls.ts';
import { api } from './api.ts';
import { holdToken } from './seat-tokens.ts';

/** Creates games and opens their pages, one at a time. */
export class GameStarter {
  starting = $state(false);
  /** Why the last game could not be created. */
  problem = $state<string | null>(null);

  /** Takes the seat of `side`, unless a bot has it. */
  async start(game: NewGame, side: Side): Promise<void> {
    if (this.starting) return;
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
