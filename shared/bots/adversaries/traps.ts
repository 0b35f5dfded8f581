import type { Budget } from '../../budget.ts';
import { legalMoves } from '../../game/legal.ts';
import type { Move } from '../../game/move.ts';
import type { Position } from '../../game/position.ts';
import { play } from '../../game/referee.ts';
import { unwrap } from '../../result.ts';
import { isSafe } from '../../solver/outlook.ts';
import type { Turn } from '../bot.ts';

/** A person or a bot seldom reaches past the smallest sets, so only those count. */
const MOST_REPLIES = 12;
/** A trap that needs a finish first is worth less than one that can be sprung now. */
const DELAY = 0.5;

/**
 * The chance that the player goes wrong after a move, if it favours small sets. Throws if the budget
 * runs out.
 */
export function trapChance(turn: Turn, position: Position, move: Move, budget: Budget): number {
  const { rules, solver } = turn;
  const { model, t } = rules;
  if (model !== 'online' && model !== 'async') return 0;
  const next = unwrap(play(rules, position, move));
  const { moves } = legalMoves(rules, next, MOST_REPLIES);
  if (move.type === 'finish') {
    const requests = moves.filter((each) => each.type === 'request');
    return DELAY * Math.max(0, ...requests.map((each) => trapChance(turn, next, each, budget)));
  }
  const held = next.active.map((job) => job.columns);
  let wrong = 0;
  let all = 0;
  for (const reply of moves) {
    if (reply.type !== 'serve') continue;
    const weight = 2 ** -reply.columns.length;
    all += weight;
    if (!isSafe(solver, { model, t, active: [...held, reply.columns] }, budget)) wrong += weight;
  }
  return all && wrong / all;
}
