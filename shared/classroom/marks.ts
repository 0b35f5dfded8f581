// Marks the students' moves in a round against best play, and finds the commonest mistake.

import { Meter, type Limits } from '../base/meter.ts';
import { unwrap } from '../base/result.ts';
import { normalMove, sideOf, type Move } from '../game/move.ts';
import { familyKey, type Position } from '../game/position.ts';
import { refereed, replay } from '../game/record.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import { evaluate, verdict } from '../solver/advice.ts';
import { bestLine, judgeMove } from '../solver/review.ts';
import type { Solver } from '../solver/solver.ts';
import type { Debrief } from './views.ts';

/** A student's move or vote after `seq` moves. `move` is null if the clock ran out. */
export interface Decision {
  readonly student: string;
  readonly seq: number;
  readonly move: Move | null;
}

export interface PlayedGame {
  readonly moves: readonly Move[];
  readonly decisions: readonly Decision[];
}

export interface StudentMark {
  readonly student: string;
  kept: number;
  moves: number;
}

export interface RoundMarking {
  readonly marks: readonly StudentMark[];
  readonly summary: Pick<Debrief, 'verdict' | 'games' | 'moves' | 'kept' | 'slip'>;
}

/** `kept` keeps the best result. `hastened` shortens a game that the player had already lost. */
type Grade = 'kept' | 'hastened' | 'blunder' | 'unmarked';

/** Grades a move. Best play always earns the mark, even on the side that must lose. */
function grade(solver: Solver, rules: Rules, position: Position, move: Move, meter: Meter): Grade {
  const next = play(rules, position, move);
  if (!next.ok) return 'unmarked';
  const side = sideOf(move);
  const [before, after] = [position, next.value].map((each) =>
    evaluate(solver, rules, each, meter),
  );
  const judgement = judgeMove(side, before.winner, after.winner);
  if (judgement !== 'sound') return judgement === 'blunder' ? judgement : 'unmarked';
  if (move.type === 'resign') return 'unmarked';
  const defending = side === 'player' && before.winner === 'adversary';
  return defending && (after.distance ?? Infinity) < (before.distance ?? 0) ? 'hastened' : 'kept';
}

/** Counts how often each move was made in each position, and keeps the shortest line to it. */
class MoveCounter {
  private readonly found = new Map<string, { count: number; line: Move[] }>();

  add(position: Position, before: readonly Move[], move: Move): void {
    if (move.type === 'resign') return;
    const key = JSON.stringify([familyKey(position), position.pending, normalMove(move)]);
    const known = this.found.get(key);
    const line =
      known && known.line.length <= before.length + 1 ? known.line : [...before, normalMove(move)];
    this.found.set(key, { count: (known?.count ?? 0) + 1, line });
  }

  commonest(solver: Solver, rules: Rules, meter: Meter): Debrief['slip'] {
    const top = [...this.found.values()].sort((a, b) => b.count - a.count).at(0);
    if (!top) return null;
    const seq = top.line.length - 1;
    const after = unwrap(replay(rules, top.line))[seq + 1];
    const moves = [...top.line, ...bestLine(solver, rules, after, meter)];
    return { count: top.count, seq, record: unwrap(refereed(rules, moves)) };
  }
}

/** Marks each student's decisions in a round, and sums it up. What the solver cannot judge is not marked. */
export function markRound(
  solver: Solver,
  rules: Rules,
  played: readonly PlayedGame[],
  limits: Limits = {},
): RoundMarking {
  const value = verdict(solver, rules, limits);
  const meter = new Meter(limits);
  const marks = new Map<string, StudentMark>();
  const games = { player: 0, adversary: 0, unfinished: 0 };
  const [blunders, lastMoves] = [new MoveCounter(), new MoveCounter()];
  const total = { moves: 0, kept: 0 };
  for (const { moves, decisions } of played) {
    const positions = unwrap(replay(rules, moves));
    const ending = positions[moves.length].ending;
    games[ending?.winner ?? 'unfinished']++;
    const lastServe = moves.findLastIndex((move) => sideOf(move) === 'player');
    for (const { student, seq, move } of decisions) {
      const position = positions.at(seq);
      if (!position) continue;
      const graded = move ? grade(solver, rules, position, move, meter) : null;
      if (move && graded === 'blunder') blunders.add(position, moves.slice(0, seq), move);
      if (move && ending?.reason === 'blocked' && seq === lastServe)
        lastMoves.add(position, moves.slice(0, seq), move);
      if (graded === 'unmarked') continue;
      const mark = marks.get(student) ?? { student, kept: 0, moves: 0 };
      marks.set(student, mark);
      for (const count of [mark, total]) {
        count.moves++;
        if (graded === 'kept') count.kept++;
      }
    }
  }
  const slip =
    blunders.commonest(solver, rules, meter) ?? lastMoves.commonest(solver, rules, meter);
  return { marks: [...marks.values()], summary: { verdict: value, games, ...total, slip } };
}
