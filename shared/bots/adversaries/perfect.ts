import { attempt, Budget } from '../../budget.ts';
import { setTable } from '../../codes/free-sets.ts';
import type { Move } from '../../game/move.ts';
import { pick } from '../../random.ts';
import { evaluate, evaluateMoves } from '../../solver/advice.ts';
import { breakMenu } from '../../solver/menu-game.ts';
import { best, choices, type Bot, type Turn } from '../bot.ts';
import { blocker } from './blocker.ts';
import { trapChance } from './traps.ts';

const MOST_COLUMNS_FOR_TRAPS = 64;

function winningMove(turn: Turn, budget: Budget): Move | null {
  const { rules, position, solver, random } = turn;
  if (rules.model === 'batch') {
    const symbols = attempt(() =>
      solver.searches(budget).batch.counterexample('batch', rules.t, budget),
    );
    return symbols ? { type: 'batch', symbols } : null;
  }
  const { menu } = position;
  if (menu) return attempt(() => breakMenu(rules, menu, position, budget))?.[0] ?? null;
  const values = evaluateMoves(solver, rules, position, choices(turn), budget);
  const wins = values.filter(({ winner }) => winner === 'adversary');
  return (
    pick(
      best(wins, ({ distance }) => -(distance ?? Infinity)),
      random,
    )?.move ?? null
  );
}

function trap(turn: Turn, budget: Budget): Move | null {
  // A verdict can come from a structure, in a code far too large to look for traps in.
  if (turn.rules.code.n > MOST_COLUMNS_FOR_TRAPS || !setTable(turn.rules)) return null;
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
export const perfect: Bot = (turn) => {
  const budget = new Budget(turn.limits);
  const { winner } = evaluate(turn.solver, turn.rules, turn.position, budget);
  const move = winner === 'player' ? attempt(() => trap(turn, budget)) : winningMove(turn, budget);
  return move ?? blocker(turn);
};
