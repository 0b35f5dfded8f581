import { expect, it } from 'vitest';
import { readLink, writeLink } from '../../../../client/lib/browser/review-link.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import type { GameRecord } from '../../../../shared/game/record.ts';

const record: GameRecord = {
  version: 1,
  code: 'triangle',
  model: 'online',
  t: 2,
  sets: 'all',
  budget: null,
  moves: [{ type: 'request', symbol: 1 }],
  winner: null,
};
const hashOf = (game: GameRecord, at: number) => writeLink(game, at)!.replace('review', '');

it('reads a link of version 1', () => {
  const hash = `#v=1&at=1&game=${Buffer.from(JSON.stringify(record)).toString('base64url')}`;
  expect(hashOf(record, 1)).toBe(hash);
  expect(unwrap(readLink(hash))).toMatchObject({ at: 1, record: { moves: record.moves } });
  expect(unwrap(readLink(hashOf(record, 99))).at).toBe(1);
});

it.each([
  [hashOf(record, 0).slice(0, -9), 'bad-link'],
  ['#v=1&game=%%%', 'bad-link'],
  [hashOf(record, 0).replace('v=1', 'v=2'), 'newer-link'],
  [hashOf({ ...record, winner: 'player' }, 0), 'wrong-record'],
])('refuses link %#', (hash, code) => {
  expect(readLink(hash)).toMatchObject({ error: { code } });
});

it('makes no link too long for a browser', () => {
  expect(writeLink({ ...record, moves: Array(5000).fill(record.moves[0]) }, 0)).toBeNull();
});
