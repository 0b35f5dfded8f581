import { expect, test } from 'vitest';
import { attempt, Budget, OutOfBudget } from '../../../shared/base/budget.ts';

test('when the whole runs out inside a part of a part, each of them has run out', () => {
  const whole = new Budget({ steps: 10 });
  const part = whole.part(1000);
  const inner = part.part(100);
  attempt(() => inner.spend(11));
  for (const budget of [whole, part, inner]) expect(() => budget.check()).toThrow(OutOfBudget);
});

test('a part that runs out leaves the whole to go on', () => {
  const whole = new Budget({ steps: 1000 });
  const part = whole.part(10);
  attempt(() => part.spend(11));
  expect([part.exhausted, whole.exhausted]).toEqual(['time', null]);
});
