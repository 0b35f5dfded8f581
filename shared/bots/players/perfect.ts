import { attempt, Budget } from '../../budget.ts';
import type { Move } from '../../game/move.ts';
import { bestServing } from '../../solver/outlook.ts';
import type { Bot, Turn } from '../bot.ts';
import { activeSets } from '../room.ts';
import { menu, moveFrom } from './menu.ts';
import { options } from './options.ts';

/** The solver's move. What is best in the endless game is best under any budget of moves. */
function solvedMove(turn: Turn, budget: Budget): Move | null {
  const { rules, position, solver } = turn;
  const { model, t } = rules;
  if (model === 'strong') return menu(turn);
  if (model === 'batch') {
    const sets = solver.searches(budget).batch.service(position.pending, budget);
    return sets ? { type: 'serve-batch', sets } : { type: 'resign', side: 'player' };
  }
  const serving = bestServing(
    solver,
    { model, t, active: activeSets(turn) },
    position.pending[0],
    budget,
  );
  return serving.columns && { type: 'serve', columns: serving.columns };
}

/**
 * Keeps a won game won, and drags a lost one out. Where the game is too large to solve it plays from
 * the (m,L) structure, or else looks one request ahead.
 */
export const perfect: Bot = (turn) => {
  const proved = turn.solver.structureHolds(turn.rules.t, activeSets(turn));
  const solved = proved ? null : attempt(() => solvedMove(turn, new Budget(turn.limits)));
  return solved ?? moveFrom(turn.solver.structure?.services, turn) ?? options(turn);
};
