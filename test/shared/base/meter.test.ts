import { expect, test } from 'vitest';
import { attempt, LimitReached, Meter } from '../../../shared/base/meter.ts';

test('when the whole runs out inside a part of a part, each of them has run out', () => {
  const whole = new Meter({ steps: 10 });
  const part = whole.part(1000);
  const inner = part.part(100);
  attempt(() => inner.spend(11));
  for (const meter of [whole, part, inner]) expect(() => meter.check()).toThrow(LimitReached);
});

test('a part that runs out leaves the whole to go on', () => {
  const whole = new Meter({ steps: 1000 });
  const part = whole.part(10);
  attempt(() => part.spend(11));
  expect([part.exhausted, whole.exhausted]).toEqual(['time', null]);
});
