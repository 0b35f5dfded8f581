import { expect, test } from 'vitest';
import { activeJobs, historyOf } from '../../../../client/lib/game/history.ts';
import { finish, game, request, serve, TRIANGLE_LOSS } from './games.ts';

test('jobs are placed in slots and in time', () => {
  expect(game(TRIANGLE_LOSS).jobs).toMatchObject([
    { id: 1, slot: 0, start: 0, end: 2 },
    { id: 2, slot: 1, start: 1, end: null },
  ]);
});

test('going on from any other list of moves equals a fresh fold', () => {
  const { rules } = game([]);
  const lists = TRIANGLE_LOSS.map((_, seq) => TRIANGLE_LOSS.slice(0, seq + 1));
  lists.push([], [request(2), serve(2)], [request(1), serve(2)]);
  for (const from of lists) {
    for (const to of lists) {
      const known = historyOf(rules, from);
      expect(historyOf(rules, to, known)).toEqual(historyOf(rules, to));
      expect(known).toEqual(historyOf(rules, from));
    }
  }
});

test('the same moves give the same history, so that a reconnection keeps the picks', () => {
  const known = game(TRIANGLE_LOSS);
  expect(historyOf(known.rules, structuredClone(TRIANGLE_LOSS), known)).toBe(known);
});

test('a long job keeps its slot, and no later job takes its colour', () => {
  const moves = [request(1), serve(1)];
  for (let round = 0; round < 20; round++) {
    moves.push(request(2), serve(2));
    const [old, young] = activeJobs(game(moves));
    expect([old.slot, young.slot]).toEqual([0, 1]);
    expect(young.colour).not.toBe(old.colour);
    moves.push(finish(2));
  }
});

test('an illegal move ends the fold and is named', () => {
  const { moves, flaw } = game([request(1), serve(2), request(1)]);
  expect(moves).toHaveLength(1);
  expect(flaw).toMatch(/^Move 2 cannot be played. Server 2 holds b/);
});
