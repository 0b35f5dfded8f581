// Plays one game between two bots, and counts each side's blunders and time.

import type { ColumnSet } from '../algebra/column-set.ts';
import { Meter } from '../base/meter.ts';
import { unwrap } from '../base/result.ts';
import { askBot, type Contestant, type Forfeit } from '../bots/contestant.ts';
import { SIDES, type Move, type Side } from '../game/move.ts';
import { START, turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import { evaluate, type Memo } from '../solver/advice.ts';
import { judgeMove } from '../solver/review.ts';
import type { Solver } from '../solver/solver.ts';

/** Who wins a position under best play; null if unknown. */
export type Judge = (position: Position) => Side | null;

const START_LIMITS = { steps: 100_000_000 };
const POSITION_LIMITS = { steps: 5_000_000 };

/**
 * If the start cannot be solved, no later position is tried, since every move would cost a search
 * that is likely to fail.
 */
export function judgeOf(rules: Rules, solver: Solver): Judge {
  const start = evaluate(solver, rules, START, new Meter(START_LIMITS)).winner;
  const memo: Memo = new Map();
  return (position) => {
    if (position.ending) return position.ending.winner;
    if (position === START || !start) return start;
    return evaluate(solver, rules, position, new Meter(POSITION_LIMITS), memo).winner;
  };
}

/** How one side played. */
export interface SideStats {
  moves: number;
  /** Moves from a won position to a lost one. */
  blunders: number;
  /** Moves that may or may not be blunders, since the solver could not tell. */
  unjudged: number;
  milliseconds: number;
}

export interface GameOutcome extends Readonly<Record<Side, SideStats>> {
  readonly winner: Side;
  /** A forfeit is written as that side's resignation, so every game can be replayed. */
  readonly moves: readonly Move[];
  readonly forfeit: Forfeit | null;
  readonly served: number;
  /** The total size of the sets that served the requests. */
  readonly servers: number;
}

export const emptyStats = (): SideStats => ({
  moves: 0,
  blunders: 0,
  unjudged: 0,
  milliseconds: 0,
});

function setsServing(move: Move): readonly ColumnSet[] {
  if (move.type === 'serve-batch') return move.sets;
  return move.type === 'serve' || move.type === 'pick' ? [move.columns] : [];
}

interface Match {
  /** An `async` game needs a budget, or it may never end. */
  readonly rules: Rules;
  readonly bots: Readonly<Record<Side, Contestant>>;
  readonly seeds: Readonly<Record<Side, number>>;
  readonly judge: Judge;
  /** A clock in milliseconds. */
  readonly now: () => number;
}

export async function playGame({ rules, bots, seeds, judge, now }: Match): Promise<GameOutcome> {
  const movers = {
    player: bots.player.start(rules, seeds.player),
    adversary: bots.adversary.start(rules, seeds.adversary),
  };
  const stats = { player: emptyStats(), adversary: emptyStats() };
  const moves: Move[] = [];
  let forfeit: Forfeit | null = null;
  let position = START;
  let before = judge(position);
  while (!position.ending) {
    const side = turnOf(rules, position) ?? 'player';
    const asked = now();
    const answer = await askBot(rules, movers[side], position, moves.length);
    if (!answer.ok) {
      forfeit = { side, ...answer.error };
      moves.push({ type: 'resign', side });
      position = unwrap(play(rules, position, { type: 'resign', side }));
      continue;
    }
    stats[side].milliseconds += now() - asked;
    stats[side].moves++;
    moves.push(answer.value.move);
    position = answer.value.position;
    const after = judge(position);
    const judgement = judgeMove(side, before, after);
    if (judgement !== 'sound') stats[side][judgement === 'blunder' ? 'blunders' : 'unjudged']++;
    before = after;
  }
  for (const side of SIDES)
    bots[side].ended?.({ rules, seed: seeds[side], position, seq: moves.length, forfeit });
  const sets = moves.flatMap(setsServing);
  const servers = sets.reduce((sum, set) => sum + set.length, 0);
  const { winner } = position.ending;
  return { winner, moves, forfeit, served: sets.length, servers, ...stats };
}
