// Generates a puzzle from its name, by drawing small codes and playing at random until a position
// fits. Every choice depends only on the seed and on exact values. Running out of steps fails the
// puzzle and never skips a candidate, so a faster solver makes the same puzzles.

import { range } from '../base/arrays.ts';
import { attempt, Meter } from '../base/meter.ts';
import { pick, seeded, type Random } from '../base/random.ts';
import { fail, ok, unwrap, type Result } from '../base/result.ts';
import type { Matrix } from '../codes/code.ts';
import { legalMoves } from '../game/legal.ts';
import type { Move, Side } from '../game/move.ts';
import { START, turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import { checkRules, type Rules, type Settings } from '../game/rules.ts';
import type { MoveValue } from '../game/value.ts';
import { evaluateMoves } from '../solver/advice.ts';
import { decide } from '../solver/decide.ts';
import { Solver } from '../solver/solver.ts';
import { DISTANCES, writeName, type PuzzleName } from './name.ts';

export interface Puzzle {
  readonly settings: Settings;
  /** The moves that lead to its position. */
  readonly moves: readonly Move[];
  readonly side: Side;
  /** The adversary's shortest win in `break`, and its longest win after a losing set in `safe`. */
  readonly distance: number;
}

const MOST_STEPS = 500_000_000;
const WALKS_PER_CODE = 6;
/** After this many codes, any position with both a safe set and a losing one is accepted. */
const CODES_WITH_STRICT_TEST = 120;
const MOST_MOVES = 9;
const MOST_T = 4;

/** A small binary code [I M], with its parity columns in order. */
function drawMatrix(random: Random): Matrix {
  const k = pick([3, 3, 3, 4], random);
  const parities = range(pick(k === 3 ? [3, 4, 5, 6] : [4, 5], random))
    .map(() => 1 + Math.floor(random() * (2 ** k - 1)))
    .sort((a, b) => a - b);
  const columns = [...range(k).map((i) => 1 << i), ...parities];
  return { q: 2, rows: range(k).map((i) => columns.map((column) => (column >> i) & 1)) };
}

/** Gives a position's distance as a puzzle from the values of its moves, or null if unsuitable. */
type Grader = (values: readonly MoveValue[]) => number | null;

/** The distance after each move that leaves the adversary winning. */
const winDistances = (values: readonly MoveValue[]): number[] =>
  values.flatMap(({ winner, distance }) => (winner === 'adversary' ? [distance ?? 0] : []));

/** Tests whether a person is likely to choose a losing set. The smallest sets come first. */
type TrapTest = (values: readonly MoveValue[]) => boolean;

const smallestLoses: TrapTest = (values) => values[0].winner === 'adversary';
const halfLose: TrapTest = (values) => 2 * winDistances(values).length >= values.length;
const someLose: TrapTest = (values) => winDistances(values).length > 0;

function safeGrader(hasTrap: TrapTest): Grader {
  return (values) => {
    const traps = winDistances(values);
    return hasTrap(values) && traps.length < values.length ? Math.max(...traps) : null;
  };
}

/** Accepts a position in which the adversary wins, and at most half of its moves win quickest. */
const breakGrader: Grader = (values) => {
  const wins = winDistances(values);
  const shortest = Math.min(...wins);
  const right = wins.filter((distance) => distance === shortest).length;
  return right > 0 && 2 * right <= values.length ? shortest + 1 : null;
};

/**
 * Plays at random until it reaches a position of the wanted kind and grade. Null if the game ends
 * or grows too long.
 */
function walk(
  { kind, grade }: PuzzleName,
  grader: Grader,
  [solver, rules]: [Solver, Rules],
  random: Random,
  meter: Meter,
): Omit<Puzzle, 'settings'> | null {
  const side = kind === 'safe' ? 'player' : 'adversary';
  const [least, most] = DISTANCES[kind][grade];
  const moves: Move[] = [];
  let position: Position = START;
  while (!position.ending && moves.length <= MOST_MOVES) {
    let choices = legalMoves(rules, position).moves;
    meter.spend(1000);
    if (turnOf(rules, position) === side) {
      const values = evaluateMoves(solver, rules, position, choices, meter);
      meter.check();
      const distance = grader(values);
      if (distance && distance >= least && distance <= most) return { moves, side, distance };
      if (kind === 'safe')
        choices = values.filter(({ winner }) => winner === side).map(({ move }) => move);
    }
    const move = pick(choices, random);
    moves.push(move);
    position = unwrap(play(rules, position, move));
  }
  return null;
}

function search(name: PuzzleName, meter: Meter): Puzzle {
  const random = seeded('puzzle', writeName(name));
  // Easy puzzles never use `smallestLoses`: it is too rare that the smallest set loses at once
  // while a larger one is safe.
  const hasTrap = name.grade !== 'easy' && random() < 0.7 ? smallestLoses : halfLose;
  for (let codes = 0; ; codes++) {
    const grader =
      name.kind === 'safe'
        ? safeGrader(codes < CODES_WITH_STRICT_TEST ? hasTrap : someLose)
        : breakGrader;
    const code = drawMatrix(random);
    const model = pick(['online', 'async'] as const, random);
    const base = unwrap(checkRules({ code, model, t: 1 }));
    const solver = new Solver(base);
    let held = 1;
    while (held < MOST_T && decide(solver, model, held + 1, meter)) held++;
    meter.check();
    meter.spend(10_000);
    const t = name.kind === 'safe' ? held : held + pick([0, 1], random);
    for (let round = 0; held > 1 && round < WALKS_PER_CODE; round++) {
      const found = walk(name, grader, [solver, { ...base, t }], random, meter);
      if (found) return { settings: { code, model, t }, ...found };
    }
  }
}

/** The same name gives the same puzzle on every machine. */
export function generatePuzzle(name: PuzzleName): Result<Puzzle, 'no-puzzle'> {
  const puzzle = attempt(() => search(name, new Meter({ steps: MOST_STEPS })));
  return puzzle ? ok(puzzle) : fail('no-puzzle', 'This seed gives no puzzle. Try the next one.');
}
