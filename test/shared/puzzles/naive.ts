// Ways of answering a puzzle without thinking, and the chance that each has. They are played
// against the marking that a person meets, and share no code with the generator's own tests.

import { oneTo } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { freeSets } from '../../../shared/codes/free-sets.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import type { Move } from '../../../shared/game/move.ts';
import { busyColumns, type Position } from '../../../shared/game/position.ts';
import { replay } from '../../../shared/game/record.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, type Rules } from '../../../shared/game/rules.ts';
import { markAnswer, type MarkedAnswer } from '../../../shared/puzzles/answer.ts';
import type { Puzzle } from '../../../shared/puzzles/generate.ts';
import type { PuzzleKind } from '../../../shared/puzzles/name.ts';
import { Solver } from '../../../shared/solver/solver.ts';

interface Turn {
  readonly rules: Rules;
  readonly position: Position;
  /** The moves that the strategy has made so far. */
  readonly made: readonly Move[];
}

/** Narrows the legal moves down to those among which it would pick at random. */
type Strategy = (moves: readonly Move[], turn: Turn) => readonly Move[];

const least =
  (cost: (move: Move, turn: Turn) => number): Strategy =>
  (moves, turn) => {
    const costs = moves.map((move) => cost(move, turn));
    return moves.filter((_, i) => costs[i] === Math.min(...costs));
  };

const columnsOf = (move: Move) => ('columns' in move ? move.columns : []);
const size = (move: Move) => columnsOf(move).length;
const setsFor = (symbol: number, { rules, position }: Turn, taken: readonly number[] = []) =>
  freeSets(rules, symbol, new Set([...busyColumns(position), ...taken])).sets;
const setsLeft = (move: Move, turn: Turn) =>
  oneTo(turn.rules.code.k).map((symbol) => setsFor(symbol, turn, columnsOf(move)).length);

/** Sends the requests of least cost while it can, and otherwise finishes any job. */
const requesting = (cost: (symbol: number, turn: Turn) => number): Strategy =>
  least((move, turn) => (move.type === 'request' ? cost(move.symbol, turn) : Infinity));
const sent = ({ made }: Turn) => made.flatMap((move) => ('symbol' in move ? [move.symbol] : []));
const jobsFor = (symbol: number, { position }: Turn) =>
  position.active.filter((job) => job.symbol === symbol).length;

export const STRATEGIES = {
  safe: {
    'any set': (moves) => moves,
    'the plain copy': (moves) => moves.filter((move) => size(move) === 1),
    'a smallest set': least(size),
    'a largest set': least((move) => -size(move)),
    'any but a smallest set': (moves) => moves.filter((move) => size(move) > size(moves[0])),
    'the first sum': (moves) => moves.filter((move) => size(move) > 1).slice(0, 1),
    'the first larger set': (moves) =>
      moves.filter((move) => size(move) > size(moves[0])).slice(0, 1),
    'the last set': (moves) => moves.slice(-1),
    'spare the plain copies': least(
      (move, { rules }) => columnsOf(move).filter((column) => column <= rules.code.k).length,
    ),
    'spare the sums': least(
      (move, { rules }) => columnsOf(move).filter((column) => column > rules.code.k).length,
    ),
    'leave most sets': least((move, turn) => -setsLeft(move, turn).reduce((a, b) => a + b)),
  },
  break: {
    'any move': (moves) => moves,
    'repeat one request': requesting((symbol, turn) => Number(symbol !== sent(turn)[0])),
    'never repeat a request': requesting(
      (symbol, turn) => sent(turn).filter((each) => each === symbol).length,
    ),
    'fewest free sets': requesting((symbol, turn) => setsFor(symbol, turn).length),
    'most free sets': requesting((symbol, turn) => -setsFor(symbol, turn).length),
    'costliest to serve': requesting(
      (symbol, turn) => -(setsFor(symbol, turn)[0]?.length ?? turn.rules.code.n),
    ),
    'most jobs': requesting((symbol, turn) => -jobsFor(symbol, turn)),
    'fewest jobs': requesting(jobsFor),
  },
} satisfies Record<PuzzleKind, Record<string, Strategy>>;

/** Gives the chance that a strategy solves a puzzle with no wrong or slow move. */
export function chancesIn({ settings, moves, side, distance }: Puzzle) {
  const rules = unwrap(checkRules(settings));
  const solver = new Solver(rules);
  const start = unwrap(replay(rules, moves))[moves.length];
  const goal = { side, deadline: side === 'adversary' ? start.spent + distance : undefined };
  const after = (position: Position, move: Move) => unwrap(play(rules, position, move));
  const marks = new Map<string, MarkedAnswer>();

  function chanceFrom(strategy: Strategy, position: Position, made: readonly Move[]): number {
    if (position.ending) return 1;
    const picks = strategy(legalMoves(rules, position).moves, { rules, position, made });
    const chances = picks.map((move) => {
      const next = after(position, move);
      const key = JSON.stringify(next);
      if (!marks.has(key)) marks.set(key, markAnswer(solver, rules, next, goal));
      const { mark, line } = marks.get(key)!;
      if (mark !== 'right') return 0;
      return side === 'player'
        ? 1
        : chanceFrom(strategy, line.reduce(after, next), [...made, move]);
    });
    return chances.reduce((sum, chance) => sum + chance / picks.length, 0);
  }
  return (strategy: Strategy): number => chanceFrom(strategy, start, []);
}
