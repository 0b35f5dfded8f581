import { expect, test } from 'vitest';
import { bestFirst, hintFor, hintOf } from '../../../../client/lib/game/hints.ts';
import { UNKNOWN } from '../../../../shared/game/value.ts';
import { advise } from '../../../../shared/solver/advice.ts';
import { Solver } from '../../../../shared/solver/solver.ts';
import { bestPlayText } from '../../../../shared/text/verdicts.ts';
import { game, request, serve, TRIANGLE_LOSS } from './games.ts';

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
  expect(bestPlayText(advice)).toContain('unknown');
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

test("the solver's hints count down to the triangle's loss", () => {
  const texts = [];
  for (const [seq, move] of TRIANGLE_LOSS.entries()) {
    const { rules, position } = game(TRIANGLE_LOSS.slice(0, seq));
    texts.push(hintFor(advise(new Solver(rules), rules, position), move)?.text);
  }
  expect(texts.join(', ')).toBe(
    'Wins in 4, Loses in 3, Wins in 3, Loses in 2, Wins in 2, Wins in 1',
  );
});
