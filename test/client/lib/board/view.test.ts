import { expect, test } from 'vitest';
import { evenRow, holders, stepTo } from '../../../../client/lib/board/view.ts';

test.each([
  [3, 10, 3],
  [7, 4.6, 4],
  [9, 4, 3],
  [9, 5, 5],
  [9, 7, 5],
  [15, 10, 8],
  [5, 0.3, 1],
])('%i items with room for %d go %i to a row', (count, room, across) => {
  expect(evenRow(count, room)).toBe(across);
});

test('each busy server leads to its job', () => {
  const job = { id: 4, colour: 0, columns: [2, 3] };
  expect([...holders([job])]).toEqual([
    [2, job],
    [3, job],
  ]);
});

test('keys move through a grid, and stop at its edges', () => {
  const from = (cell: number, ...keys: string[]) => keys.map((key) => stepTo(key, cell, 10, 95));
  expect(from(5, 'ArrowUp', 'ArrowDown', 'PageDown', 'End', 'a')).toEqual([5, 15, 85, 95, null]);
  expect(from(95, 'ArrowRight', 'ArrowLeft', 'PageDown', 'Home')).toEqual([95, 94, 95, 1]);
});
