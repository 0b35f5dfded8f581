import { createHash } from 'node:crypto';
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
import { PlainSolver } from '../../plain/solver.ts';

const names = KINDS.flatMap((kind) =>
  GRADES.flatMap((grade) => oneTo(3).map((seed) => ({ version: 1 as const, kind, grade, seed }))),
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
  it.each(puzzles)('$name.kind $name.grade $name.seed agrees with the plain solver', (puzzle) => {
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
  });

  it('sometimes make the smallest set lose, and sometimes not', () => {
    const greedy = puzzles.filter(({ side }) => side === 'player').map((each) => answers(each)[0]);
    expect(new Set(greedy.map(({ mark }) => mark))).toEqual(new Set(['right', 'wrong']));
  });

  it('stay what their links promise', () => {
    const hash = createHash('sha256')
      .update(JSON.stringify(puzzles, (key, value) => (key === 'version' ? undefined : value)))
      .digest('hex');
    expect(hash.slice(0, 16)).toMatchInlineSnapshot(`"e87102252a10dfc6"`);
  });
});

describe('the name of a puzzle', () => {
  it('reads back', () => {
    for (const name of names) expect(unwrap(readName(writeName(name)))).toEqual(name);
  });

  it.each([
    ['v3-safe-easy-1', 'newer-puzzle'],
    ['v1-safe-easy-', 'unknown-puzzle'],
    ['v1-safe-brutal-1', 'unknown-puzzle'],
    ['v1-safe-easy-1e9', 'unknown-puzzle'],
  ])('%s is refused', (text, code) => {
    expect(readName(text)).toMatchObject({ error: { code } });
  });
});
