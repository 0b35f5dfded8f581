import { beforeEach, expect, it, vi } from 'vitest';
import { browserStorage } from '../../../../client/lib/browser/storage.ts';
import {
  listedGames,
  MOST_CHARACTERS,
  MOST_GAMES,
  putGame,
  savedGameKey,
  type ListedGame,
} from '../../../../client/lib/my-games/game-list.ts';

// There is no localStorage here, so everything is kept in memory, as where storage is blocked.
vi.hoisted(() => vi.stubGlobal('document', { querySelector: () => null }));

beforeEach(() => browserStorage.write('my-games', null));

function put(at: number, finished: boolean, more: Partial<ListedGame> = {}) {
  const [turn, winner] = finished ? [null, 'player' as const] : ['player' as const, null];
  const state = { model: 'online' as const, t: 2, n: 3, moves: 1, turn, winner };
  const kind = { hosted: false, sides: ['player' as const], againstBot: true, gone: false };
  browserStorage.write(savedGameKey(`${at}`), 'moves');
  putGame({ id: `${at}`, ...kind, state, at, size: 100, ...more });
}
const ids = () => listedGames().map(({ id }) => Number(id));

it('drops the oldest finished game, with its moves, before any unfinished one', () => {
  for (let at = 1; at <= MOST_GAMES + 1; at++) put(at, at > 2);
  expect(ids()).toHaveLength(MOST_GAMES);
  expect(ids().slice(-3)).toEqual([4, 2, 1]);
  expect(browserStorage.read(savedGameKey('3'))).toBeNull();
});

it('drops the oldest unfinished game only when no other is left', () => {
  for (let at = 1; at <= MOST_GAMES + 1; at++) put(at, false);
  expect(ids().at(-1)).toBe(2);
});

it('makes room for a large game, and keeps hosted games, which take none', () => {
  const size = 0.4 * MOST_CHARACTERS;
  put(1, false, { size });
  put(2, true, { size: 0, hosted: true });
  put(3, true, { size });
  put(4, false, { size });
  expect(ids()).toEqual([4, 2, 1]);
  put(5, false, { size: 2 * MOST_CHARACTERS });
  expect(ids()).toEqual([5, 2]);
});

it('passes over a damaged entry, and keeps the others', () => {
  put(1, false);
  browserStorage.write('my-games', { version: 1, games: [null, { id: 2 }, ...listedGames()] });
  expect(ids()).toEqual([1]);
});
