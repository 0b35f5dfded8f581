// Stores the tokens that open seats in hosted games. The browser keeps all its tokens for a game,
// and each tab remembers which of them it uses.

import { browserStorage, tabStorage } from '../browser/storage.ts';
import { gamePath } from '../browser/urls.ts';

interface SeatTokens {
  /** The tokens of this browser's seats. There are two if two people share the browser. */
  readonly held: readonly string[];
  /** The token for the friend's seat, if the game was created in this browser. */
  readonly invite: string | null;
}

const keyOf = (game: string): string => `seats.${game}`;

export function seatTokens(game: string): SeatTokens {
  const { held, invite }: Record<string, unknown> = Object(browserStorage.read(keyOf(game)));
  return {
    held: Array.isArray(held) ? held.filter((token) => typeof token === 'string') : [],
    invite: typeof invite === 'string' ? invite : null,
  };
}

/** The token that this tab uses: the one it chose, or else the first that the browser holds. */
export function tabToken(game: string): string | null {
  const { held } = seatTokens(game);
  const chosen = tabStorage.read(keyOf(game));
  return held.find((token) => token === chosen) ?? held.at(0) ?? null;
}

/** Saves a token and makes this tab use it. Other tabs keep their seats. */
export function holdToken(game: string, token: string, invite: string | null = null): void {
  const known = seatTokens(game);
  const held = [...new Set([...known.held, token])];
  browserStorage.write(keyOf(game), { held, invite: invite ?? known.invite });
  tabStorage.write(keyOf(game), token);
}

export function dropToken(game: string, token: string): void {
  const { held, invite } = seatTokens(game);
  browserStorage.write(keyOf(game), { held: held.filter((other) => other !== token), invite });
}

/** The token goes in the fragment, which browsers send to no server or log. */
export function invitePath(game: string, token: string): string {
  return `${gamePath(game)}#${new URLSearchParams({ token })}`;
}

/** Saves an invite's token and takes it out of the address, which is then safe to share. */
export function acceptInvite(game: string): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  holdToken(game, token);
  history.replaceState(null, '', location.pathname + location.search);
}
