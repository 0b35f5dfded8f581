import { expect, it } from 'vitest';
import { oneTo } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import type { Matrix } from '../../../shared/codes/code.ts';
import { generatePuzzle } from '../../../shared/puzzles/generate.ts';
import { GRADES, KINDS } from '../../../shared/puzzles/name.ts';
import { chancesIn, STRATEGIES } from './naive.ts';

const SEEDS = Number(process.env.RUNS ?? 30);

/** The strategies that solve no medium or hard puzzle. */
const HOPELESS = ['the plain copy', 'a smallest set', 'repeat one request', 'fewest free sets'];
/** Easy puzzles teach these two, which take a look at every symbol's free sets. */
const ALLOWED_IF_EASY = ['fewest free sets', 'costliest to serve'];
/** What any other may solve: a half, with room for the luck of a sample. */
const MOST_SOLVED = 0.6;

it.each(KINDS.flatMap((kind) => GRADES.map((grade) => ({ kind, grade }))))(
  'no rule of thumb gives away the $kind $grade puzzles of version 2',
  ({ kind, grade }) => {
    const puzzles = oneTo(SEEDS).map((seed) =>
      unwrap(generatePuzzle({ version: 2, kind, grade, seed })),
    );
    const codes = puzzles.map(({ settings }) => settings.code as Matrix);
    expect(Math.max(...codes.map(({ rows }) => rows[0].length))).toBeLessThanOrEqual(10);
    expect(new Set(puzzles.map((each) => JSON.stringify(each))).size).toBeGreaterThan(0.8 * SEEDS);

    const scorers = puzzles.map(chancesIn);
    const easy = grade === 'easy';
    for (const [name, strategy] of Object.entries(STRATEGIES[kind])) {
      if (easy && ALLOWED_IF_EASY.includes(name)) continue;
      const chances = scorers.map((chanceOf) => chanceOf(strategy));
      const share = chances.reduce((sum, chance) => sum + chance) / SEEDS;
      const hopeless = easy ? name === 'the plain copy' : HOPELESS.includes(name);
      expect(share, name).toBeLessThanOrEqual(hopeless ? 0 : MOST_SOLVED);
      if (name === 'any set' || name === 'any move')
        expect(Math.max(...chances), name).toBeLessThanOrEqual((easy ? 1 / 2 : 1 / 3) + 1e-9);
    }
  },
);
