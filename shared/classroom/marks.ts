// Goes through a round's games: counts the students' best moves, finds the commonest mistake, and
// gives each student a mark.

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
import { Choices } from './choices.ts';
import type { Mark } from './game-mark.ts';
import { meanMark, roundMarks, type PlayedRound } from './round-mark.ts';
import type { Debrief } from './views.ts';

/** Of a student's moves, how many kept the best result open to them. */
interface MoveCount {
  readonly student: string;
  kept: number;
  moves: number;
}

export interface RoundMarking {
  readonly counts: readonly MoveCount[];
  readonly marks: Readonly<Record<string, Mark>>;
  readonly summary: Pick<Debrief, 'verdict' | 'games' | 'moves' | 'kept' | 'mark' | 'slip'>;
}

/** `kept` keeps the best result. `hastened` shortens a game that the player had already lost. */
type Grade = 'kept' | 'hastened' | 'blunder' | 'unmarked';

/** Grades a move. Best play is always `kept`, even on the side that must lose. */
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
  round: PlayedRound,
  limits: Limits = {},
): RoundMarking {
  const value = verdict(solver, rules, limits);
  const meter = new Meter(limits);
  const counts = new Map<string, MoveCount>();
  const games = { player: 0, adversary: 0, unfinished: 0 };
  const [blunders, lastMoves] = [new MoveCounter(), new MoveCounter()];
  const total = { moves: 0, kept: 0 };
  for (const { moves, decisions, absent } of round.games) {
    const positions = unwrap(replay(rules, moves));
    const ending = positions[moves.length].ending;
    if (!absent || decisions.some(({ move }) => move)) games[ending?.winner ?? 'unfinished']++;
    const lastServe = moves.findLastIndex((move) => sideOf(move) === 'player');
    for (const { student, seq, move } of decisions) {
      const position = positions.at(seq);
      if (!position) continue;
      const graded = move ? grade(solver, rules, position, move, meter) : null;
      if (move && graded === 'blunder') blunders.add(position, moves.slice(0, seq), move);
      if (move && ending?.reason === 'blocked' && seq === lastServe)
        lastMoves.add(position, moves.slice(0, seq), move);
      if (graded === 'unmarked') continue;
      const own = counts.get(student) ?? { student, kept: 0, moves: 0 };
      counts.set(student, own);
      for (const count of [own, total]) {
        count.moves++;
        if (graded === 'kept') count.kept++;
      }
    }
  }
  const slip =
    blunders.commonest(solver, rules, meter) ?? lastMoves.commonest(solver, rules, meter);
  const marks = roundMarks(new Choices(solver, rules, meter), round);
  const movers = round.games.flatMap(({ decisions }) =>
    decisions.flatMap(({ student, move }) => (move ? student : [])),
  );
  const mark = meanMark([...new Set(movers)].map((student) => marks[student].mark));
  return {
    counts: [...counts.values()],
    marks,
    summary: { verdict: value, games, ...total, mark, slip },
  };
}
