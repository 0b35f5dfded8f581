import { expect, test } from 'vitest';
import { promptOf, refusalText } from '../../../../client/lib/game/prompts.ts';
import { game, request, serve, TRIANGLE_LOSS } from './games.ts';

test('moves are told in words', () => {
  expect(game(TRIANGLE_LOSS).sentences.slice(1, 5)).toEqual([
    'The player serves a from server 1.',
    'The adversary requests a.',
    'The player serves a from servers 2 and 3: b + (a+b) = a.',
    'The adversary finishes job 1, which frees server 1.',
  ]);
});

test.each([
  [0, ['adversary'], 'Your turn as adversary', 'Send a request'],
  [1, ['player'], 'Your turn as player', 'Serve the request for a'],
  [1, [], 'Watching', 'The player is to serve a'],
  [2, ['player'], 'You are the player', 'The adversary is to move'],
  [4, ['adversary'], 'Your turn as adversary', 'Finish a job'],
  [6, ['player'], 'You lost', 'The adversary wins'],
  [6, ['adversary'], 'You won!', 'The adversary wins'],
  [6, ['player', 'adversary'], 'Game over', 'The adversary wins'],
] as const)('after %i moves, for %j', (count, sides, turn, title) => {
  const { rules, position } = game(TRIANGLE_LOSS.slice(0, count));
  expect(promptOf(rules, position, sides)).toMatchObject({ turn, title });
});

test('surviving the budget is not called a proof', () => {
  const { rules, position } = game([request(1), serve(1)], { budget: 1 });
  expect(promptOf(rules, position, []).help).toContain('no proof');
});

test('a wrong sum is refused in the words of the sum that the board draws', () => {
  const why = { code: 'not-recovering', message: 'The referee’s words.' };
  const history = game([request(1)], { code: 'simplex-3' });
  expect(refusalText(history, serve(2, 7), why)).toBe('That is a+c, and the request is for a.');
});
