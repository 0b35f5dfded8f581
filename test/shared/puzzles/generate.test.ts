import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { oneTo } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import type { Matrix } from '../../../shared/codes/code.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import type { Position } from '../../../shared/game/position.ts';
import { replay } from '../../../shared/game/record.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules } from '../../../shared/game/rules.ts';
import { markAnswer } from '../../../shared/puzzles/answer.ts';
import { generatePuzzle } from '../../../shared/puzzles/generate.ts';
import { DISTANCES, GRADES, KINDS, readName, writeName } from '../../../shared/puzzles/name.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { puzzleTask } from '../../../shared/tasks/marking.ts';
import { PlainSolver } from '../../plain/solver.ts';

const series = KINDS.flatMap((kind) => GRADES.map((grade) => ({ kind, grade })));
const names = ([1, 2] as const).flatMap((version) =>
  series.flatMap((each) => oneTo(2).map((seed) => ({ version, ...each, seed }))),
);
const puzzles = names.map((name) => ({ name, ...unwrap(generatePuzzle(name)) }));

/** Each legal move, with the plain solver's distance after it and the mark that it gets. */
function answers({ settings, moves, side, distance }: (typeof puzzles)[number]) {
  const rules = unwrap(checkRules(settings));
  const position = unwrap(replay(rules, moves))[moves.length];
  const plain = new PlainSolver(settings.code as Matrix);
  const solver = new Solver(rules);
  const deadline = side === 'adversary' ? position.spent + distance : undefined;
  const distanceOf = ({ active, pending }: Position) =>
    plain.distance(
      rules.model as 'online' | 'async',
      rules.t,
      active.map((job) => job.columns),
      pending[0],
    );
  return legalMoves(rules, position).moves.map((move) => {
    const after = unwrap(play(rules, position, move));
    const { mark, line } = markAnswer(solver, rules, after, { side, deadline });
    const end = unwrap(replay(rules, [...moves, move, ...line])).at(-1)!;
    return { mark, end, plain: distanceOf(after), spent: end.spent - after.spent, distanceOf };
  });
}

describe('generated puzzles', () => {
  it.each(puzzles)(
    '$name.version $name.kind $name.grade $name.seed agrees with the plain solver',
    (puzzle) => {
      const [least, most] = DISTANCES[puzzle.name.kind][puzzle.name.grade];
      expect(oneTo(most).slice(least - 1)).toContain(puzzle.distance);
      const all = answers(puzzle);
      const distances = all.map(({ plain }) => plain);
      const safe = puzzle.name.kind === 'safe';
      expect(puzzle.distance).toBe(
        safe ? Math.max(...distances.filter(Number.isFinite)) : 1 + Math.min(...distances),
      );
      expect(new Set(all.map(({ mark }) => mark === 'right')).size).toBe(2);
      for (const { mark, plain, end, spent, distanceOf } of all) {
        expect(mark === 'right').toBe(plain === (safe ? Infinity : puzzle.distance - 1));
        if (mark === 'right') {
          // The defence gives no ground.
          if (!safe) expect(distanceOf(end)).toBe(plain);
        } else if (plain === Infinity) expect(distanceOf(end)).toBe(Infinity);
        else expect([end.ending?.reason, spent]).toEqual(['blocked', plain]);
      }
    },
  );
});

describe('released puzzles', () => {
  const samples = (version: number): Record<string, unknown> =>
    JSON.parse(readFileSync(`test/fixtures/puzzles-${version}.json`, 'utf8'));

  it.each([1, 2])('of version %i stay what their links promise', (version) => {
    expect(Object.keys(samples(version))).toHaveLength(42);
    for (const [name, puzzle] of Object.entries(samples(version)))
      expect(unwrap(generatePuzzle(unwrap(readName(name)))), name).toEqual(puzzle);
  });

  it('are of version 1 for a page that sends no version', () => {
    const puzzle = unwrap(puzzleTask({ kind: 'safe', grade: 'hard', seed: 7 }));
    expect(puzzle).toEqual(samples(1)['v1-safe-hard-7']);
  });
});

describe('the name of a puzzle', () => {
  it('reads back', () => {
    for (const name of names) expect(unwrap(readName(writeName(name)))).toEqual(name);
  });

  it.each([
    ['v3-safe-easy-1', 'newer-puzzle'],
    ['v0-safe-easy-1', 'unknown-puzzle'],
    ['v1-safe-easy-', 'unknown-puzzle'],
    ['v1-safe-brutal-1', 'unknown-puzzle'],
    ['v1-safe-easy-1e9', 'unknown-puzzle'],
  ])('%s is refused', (text, code) => {
    expect(readName(text)).toMatchObject({ error: { code } });
  });
});
