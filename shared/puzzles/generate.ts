// Generates a puzzle from its name, by drawing small codes and playing at random until a position
// fits the recipe of the name's version. Every choice depends only on the seed and on exact values.
// Running out of steps fails the puzzle and never skips a candidate, so a faster solver makes the
// same puzzles.

import { attempt, Meter } from '../base/meter.ts';
import { pick, seeded, type Random } from '../base/random.ts';
import { fail, ok, unwrap, type Result } from '../base/result.ts';
import { legalMoves } from '../game/legal.ts';
import type { Move, Side } from '../game/move.ts';
import { START, turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import { checkRules, type Rules, type Settings } from '../game/rules.ts';
import type { MoveValue } from '../game/value.ts';
import { evaluateMoves } from '../solver/advice.ts';
import { decide } from '../solver/decide.ts';
import { Solver } from '../solver/solver.ts';
import { DISTANCES, writeName, type PuzzleKind, type PuzzleName } from './name.ts';
import { RECIPES, type Candidate } from './recipes.ts';

export interface Puzzle {
  readonly settings: Settings;
  /** The moves that lead to its position. */
  readonly moves: readonly Move[];
  readonly side: Side;
  /** The adversary's shortest win in `break`, and its longest win after a losing set in `safe`. */
  readonly distance: number;
}

const MOST_STEPS = 500_000_000;
const MOST_MOVES = 9;
const MOST_T = 4;

/** A position's distance as a puzzle, and its right answers. Null if no move lets the adversary win. */
function answersOf(
  kind: PuzzleKind,
  values: readonly MoveValue[],
): Pick<Candidate, 'distance' | 'right'> | null {
  const wins = values.filter(({ winner }) => winner === 'adversary');
  const distances = wins.map(({ distance }) => distance ?? 0);
  if (wins.length === 0) return null;
  if (kind === 'safe') {
    const right = values.filter((value) => !wins.includes(value));
    return { distance: Math.max(...distances), right: right.map(({ move }) => move) };
  }
  const shortest = Math.min(...distances);
  const right = wins.filter((_, i) => distances[i] === shortest);
  return { distance: shortest + 1, right: right.map(({ move }) => move) };
}

/**
 * Plays at random until it reaches a position of the wanted kind and grade that is accepted. Null
 * if the game ends or grows too long.
 */
function walk(
  { kind, grade }: PuzzleName,
  accepts: (candidate: Candidate) => boolean,
  [solver, rules]: [Solver, Rules],
  random: Random,
  meter: Meter,
): Omit<Puzzle, 'settings'> | null {
  const side = kind === 'safe' ? 'player' : 'adversary';
  const [least, most] = DISTANCES[kind][grade];
  const moves: Move[] = [];
  function valuesAt(position: Position): MoveValue[] {
    const values = evaluateMoves(solver, rules, position, legalMoves(rules, position).moves, meter);
    meter.check();
    return values;
  }
  let position: Position = START;
  while (!position.ending && moves.length <= MOST_MOVES) {
    let choices = legalMoves(rules, position).moves;
    meter.spend(1000);
    if (turnOf(rules, position) === side) {
      const values = valuesAt(position);
      const answers = answersOf(kind, values);
      if (answers && answers.distance >= least && answers.distance <= most) {
        const legal = values.map(({ move }) => move);
        if (accepts({ rules, position, legal, valuesAt, ...answers }))
          return { moves, side, distance: answers.distance };
      }
      if (kind === 'safe' && answers) choices = answers.right;
    }
    const move = pick(choices, random);
    moves.push(move);
    position = unwrap(play(rules, position, move));
  }
  return null;
}

function search(name: PuzzleName, meter: Meter): Puzzle {
  const random = seeded('puzzle', writeName(name));
  const recipe = RECIPES[name.version](name, random);
  for (let codes = 0; ; codes++) {
    const { code, model } = recipe.draw();
    const base = unwrap(checkRules({ code, model, t: 1 }));
    const solver = new Solver(base);
    let held = 1;
    while (held < MOST_T && decide(solver, model, held + 1, meter)) held++;
    meter.check();
    meter.spend(10_000);
    const t = name.kind === 'safe' ? held : held + pick([0, 1], random);
    const accepts = (candidate: Candidate): boolean => recipe.accepts(candidate, codes);
    for (let round = 0; held > 1 && round < recipe.walksPerCode; round++) {
      const found = walk(name, accepts, [solver, { ...base, t }], random, meter);
      if (found) return { settings: { code, model, t }, ...found };
    }
  }
}

/** The same name gives the same puzzle on every machine. */
export function generatePuzzle(name: PuzzleName): Result<Puzzle, 'no-puzzle'> {
  const puzzle = attempt(() => search(name, new Meter({ steps: MOST_STEPS })));
  return puzzle ? ok(puzzle) : fail('no-puzzle', 'This seed gives no puzzle. Try the next one.');
}
