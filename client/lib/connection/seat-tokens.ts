import { browserStorage, tabStorage } from '../browser/storage.ts';
import { gamePath, urlOf } from '../browser/urls.ts';

/** What this browser holds for one game. */
interface SeatTokens {
  /** The seats that it has sat in. Two people at one browser hold both. */
  readonly held: readonly string[];
  /** The other seat of a game that was made here for a friend. */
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

/** The seat that this tab sits in: the one it chose, or else the browser's first. */
export function tabToken(game: string): string | null {
  const { held } = seatTokens(game);
  const chosen = tabStorage.read(keyOf(game));
  return held.find((token) => token === chosen) ?? held.at(0) ?? null;
}

/** Seats this tab. Other tabs keep their seats. */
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
export function inviteLink(game: string, token: string): string {
  return urlOf(`${gamePath(game)}#${new URLSearchParams({ token })}`).href;
}

/** Moves a token out of the address, which is then safe to pass to spectators. */
export function acceptInvite(game: string): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  holdToken(game, token);
  history.replaceState(null, '', location.pathname + location.search);
}
