import { attempt, Budget } from '../../budget.ts';
import type { Move } from '../../game/move.ts';
import { pick } from '../../random.ts';
import { evaluate, evaluateMoves } from '../../solver/advice.ts';
import { best, choices, type Bot, type Turn } from '../bot.ts';
import { blocker } from './blocker.ts';
import { trapChance } from './traps.ts';

async function winningMove(turn: Turn, budget: Budget): Promise<Move | null> {
  const { rules, position, solver, random } = turn;
  if (rules.model === 'batch') {
    const symbols = attempt(() =>
      solver.searches(budget).batch.counterexample('batch', rules.t, budget),
    );
    return symbols ? { type: 'batch', symbols } : null;
  }
  const values = await evaluateMoves(solver, rules, position, choices(turn), budget);
  const wins = values.filter(({ winner }) => winner === 'adversary');
  return (
    pick(
      best(wins, ({ distance }) => -(distance ?? Infinity)),
      random,
    )?.move ?? null
  );
}

function trap(turn: Turn, budget: Budget): Move | null {
  const traps = choices(turn)
    .map((move) => ({ move, chance: trapChance(turn, turn.position, move, budget) }))
    .filter(({ chance }) => chance > 0);
  return (
    pick(
      best(traps, ({ chance }) => chance),
      turn.random,
    )?.move ?? null
  );
}

/** Wins by the shortest line. Where it cannot, it asks what is easiest to get wrong. */
export const perfect: Bot = async (turn) => {
  const budget = new Budget(turn.limits);
  const { winner } = await evaluate(turn.solver, turn.rules, turn.position, budget);
  const move =
    winner === 'player' ? attempt(() => trap(turn, budget)) : await winningMove(turn, budget);
  return move ?? blocker(turn);
};
