import { expect, test } from 'vitest';
import type { GameHistory } from '../../../../client/lib/game/history.ts';
import {
  addRequest,
  draftOf,
  emptyDraft,
  serviceMove,
  toggleServer,
} from '../../../../client/lib/game/move-draft.ts';
import { batch, game, request, serve } from './games.ts';

function picking({ rules, position }: GameHistory, ...columns: number[]) {
  return columns.reduce(
    (draft, column) => toggleServer(rules, position, draft, column),
    emptyDraft(position),
  );
}

test('a second pick puts a server back', () => {
  expect(picking(game([request(1)]), 3, 1, 2, 1).sets).toEqual([[2, 3]]);
});

test('a busy server is explained, not picked', () => {
  const history = game([request(1), serve(1), request(1)]);
  expect(picking(history, 1)).toMatchObject({
    sets: [[]],
    refusal: expect.stringContaining('busy with job 1'),
  });
  expect(picking(history, 1, 2).refusal).toBeNull();
});

test('a batch moves on when a request is served, and back when a server is taken from one', () => {
  const history = game([batch(1, 1)], { model: 'batch' });
  expect(picking(history, 2).current).toBe(0);
  expect(picking(history, 2, 3).current).toBe(1);
  expect(picking(history, 2, 3, 1, 3)).toMatchObject({ current: 0, sets: [[2], [1]] });
  const move = serviceMove(history.rules, picking(history, 2, 3, 1));
  expect(move).toEqual({ type: 'serve-batch', sets: [[2, 3], [1]] });
  expect(serviceMove(history.rules, draftOf(history.position, move))).toEqual(move);
});

test('a batch takes t requests and no more', () => {
  const { rules, position } = game([], { model: 'batch' });
  const draft = [2, 1, 1].reduce(
    (last, symbol) => addRequest(rules, last, symbol),
    emptyDraft(position),
  );
  expect(draft).toMatchObject({ symbols: [2, 1], refusal: expect.stringContaining('full') });
});
