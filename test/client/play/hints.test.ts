import { expect, test } from 'vitest';
import { bestFirst, hintFor, hintOf, outlook } from '../../../client/play/hints.ts';
import { UNKNOWN } from '../../../shared/game/value.ts';
import { request, serve } from './games.ts';

test.each([
  [request(1), 'adversary', 0, 'good', 'Wins in 1'],
  [request(1), 'adversary', null, 'good', 'Wins'],
  [request(1), 'player', null, 'bad', 'Loses'],
  [serve(1), 'adversary', 3, 'bad', 'Loses in 3'],
  [serve(1), 'player', null, 'good', 'Wins'],
  [serve(1), null, null, 'unknown', 'Unknown'],
] as const)('%j, won by %s at distance %s', (move, winner, distance, tone, text) => {
  expect(hintOf({ move, winner, distance })).toEqual({ tone, text });
});

test('what the advice leaves out is unknown', () => {
  const advice = { value: UNKNOWN, moves: [], capped: true };
  expect(hintFor(advice, request(1))?.tone).toBe('unknown');
  expect(outlook(advice)).toContain('unknown');
});

test('wins come first, then the unknown, then the slowest loss', () => {
  const best = [
    { move: serve(1), winner: 'player', distance: null },
    { move: serve(2), ...UNKNOWN },
    { move: serve(3), winner: 'adversary', distance: 5 },
    { move: serve(4), winner: 'adversary', distance: 1 },
  ] as const;
  expect(bestFirst(best.toReversed())).toEqual(best);
});
