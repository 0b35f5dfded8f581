import { expect, test } from 'vitest';
import { unwrap } from '../../../shared/base/result.ts';
import { offersTask } from '../../../shared/tasks/sets.ts';
import { taskContext } from '../../support/tasks.ts';

const ask = (sets: 'all' | 'simple', busy: number[]) =>
  unwrap(offersTask({ code: 'evasive-3-2', sets, symbol: 1, busy }, taskContext));

test('the free sets of the structure come first, and a cut list says so', () => {
  const simple = ask('simple', []);
  expect(simple).toMatchObject({ capped: false, marked: 3, structure: { m: 3, L: 1, t: 3 } });
  const [taken, ...rest] = simple.sets;
  const all = ask('all', [taken[0]]);
  expect(all.capped).toBe(true);
  expect(all.sets.slice(0, all.marked)).toEqual(rest);
  expect(all.sets.flat()).not.toContain(taken[0]);
});
