import { describe, expect, test } from 'vitest';
import { range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { sideOf } from '../../../shared/game/move.ts';
import { START } from '../../../shared/game/position.ts';
import { replay } from '../../../shared/game/record.ts';
import { dealt, tableOf } from './play.ts';

describe.each([
  [{ code: 'triangle', model: 'async', t: 2, budget: 6 }, 'adversary', 2],
  [{ code: 'triangle', model: 'online', t: 2 }, 'player', 0],
  [{ code: 'simplex-3', model: 'online', t: 4 }, 'adversary', 2],
  [{ code: 'simplex-3', model: 'online', t: 4 }, 'player', 2],
  [{ code: 'simplex-3-plus', model: 'async', t: 3, budget: 10 }, 'player', 4],
  [{ code: 'hamming-3', model: 'async', t: 2, budget: 8, sets: 'simple' }, 'adversary', 2],
] as const)('homework on %j as the %s', (settings, side, length) => {
  const versions = range(5).map((seed) => dealt(settings, side, seed));

  test('is the same exercise for every student, in a different form', () => {
    const { winner } = tableOf(settings).choices.valueOf(START);
    for (const { table, marked, opening } of versions) {
      expect([marked, opening.length]).toEqual([true, length]);
      expect(table.choices.valueOf(unwrap(replay(table.rules, opening))[length]).winner).toBe(
        winner,
      );
    }
    const forms = versions.map(({ table, opening }) =>
      JSON.stringify([table.rules.code.columns, opening]),
    );
    expect(new Set(forms).size).toBeGreaterThan(2);
  });

  test('earns 1 for best play, and nothing for the moves that were given', () => {
    for (const { opening, play, mark } of versions) {
      const best = play('perfect');
      expect(mark(best)).toBe(1);
      const first = best.findIndex((move, seq) => seq >= opening.length && sideOf(move) === side);
      expect(mark(best.slice(0, first))).toBe(0);
    }
  });
});

test('a game with no wrong choice is for practice', () => {
  const { marked } = dealt({ code: 'replication-2x2', model: 'online', t: 2 }, 'player', 1);
  expect(marked).toBe(false);
});
