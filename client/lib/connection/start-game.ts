import { opponent, type Side } from '../../../shared/game/move.ts';
import type { CreatedGame, NewGame } from '../../../shared/protocol/events.ts';
import { api } from './api.ts';
import { holdToken } from './seat-tokens.ts';
import { gamePath, navigate } from '../browser/urls.ts';

/**
 * Creates a game and opens its page, taking the seat of `side` unless a bot has it. Returns an
 * error message, or null on success.
 */
export async function startGame(game: NewGame, side: Side): Promise<string | null> {
  const created = await api<CreatedGame>('games', game);
  if (!created.ok) return created.error.message;
  const { id, tokens } = created.value;
  const own = tokens[side];
  if (own) holdToken(id, own, tokens[opponent(side)]);
  navigate(gamePath(id));
  return null;
}
