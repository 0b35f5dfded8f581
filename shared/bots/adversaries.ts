import { sameSet } from '../algebra/column-set.ts';
import { oneTo } from '../base/arrays.ts';
import { attempt, Meter } from '../base/meter.ts';
import { pick } from '../base/random.ts';
import { unwrap } from '../base/result.ts';
import { setTable } from '../codes/free-sets.ts';
import { legalMoves } from '../game/legal.ts';
import type { Move } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import { evaluate, evaluateMoves } from '../solver/advice.ts';
import { breakMenu } from '../solver/menu-game.ts';
import { isSafe } from '../solver/safety.ts';
import { activeSets, best, choices, freeSetCounts, type Bot, type BotContext } from './bot.ts';

/** The share of requests that go to the hot symbol outright. */
const HEAT = 0.7;

/** Keeps every slot full, mostly with the symbol of the oldest job. Any job may finish. */
export const hot: Bot = (context) => {
  const { rules, position, random } = context;
  const any = (): number => pick(oneTo(rules.code.k), random);
  const popular = position.active.at(0)?.symbol ?? any();
  const draw = (): number => (random() < HEAT ? popular : any());
  if (rules.model === 'batch') return { type: 'batch', symbols: oneTo(rules.t).map(draw) };
  const symbol = draw();
  const moves = choices(context);
  const asking = moves.filter((move) => 'symbol' in move && move.symbol === symbol);
  return pick(asking.length > 0 ? asking : moves, random);
};

/** Of some legal moves, the one that leaves the player least. A request goes before any finish. */
export function mostPressing(context: BotContext, moves: readonly Move[]): Move {
  const active = activeSets(context);
  const now = freeSetCounts(context, active);

  function pressure(move: Move): number {
    switch (move.type) {
      case 'request':
        return -now[move.symbol - 1];
      case 'batch':
        return -move.symbols.reduce((sum, symbol) => sum + now[symbol - 1], 0);
      case 'finish':
        return -Math.min(
          ...freeSetCounts(
            context,
            active.filter((set) => !sameSet(set, move.columns)),
          ),
        );
      case 'pick':
        return -Math.min(...freeSetCounts(context, [...active, move.columns])) - 1;
      default:
        return 0;
    }
  }

  const sending = moves.filter((move) => move.type !== 'finish');
  return pick(best(sending.length > 0 ? sending : moves, pressure), context.random);
}

/** Asks for the symbol with the fewest free sets. When it must finish a job, it frees the least. */
export const blocker: Bot = (context) => mostPressing(context, choices(context));

/** A person or a bot seldom reaches past the smallest sets, so only those count. */
const MOST_LIKELY_REPLIES = 12;
/** A trap that needs a finish first is worth less than one that can be sprung now. */
const DELAY = 0.5;

/**
 * The chance that the player goes wrong after a move, if it favours small sets. Throws if the budget
 * runs out.
 */
function trapChance(context: BotContext, position: Position, move: Move, meter: Meter): number {
  const { rules, solver } = context;
  const { model, t } = rules;
  if (model !== 'online' && model !== 'async') return 0;
  const next = unwrap(play(rules, position, move));
  const { moves } = legalMoves(rules, next, MOST_LIKELY_REPLIES);
  if (move.type === 'finish') {
    const requests = moves.filter((each) => each.type === 'request');
    return DELAY * Math.max(0, ...requests.map((each) => trapChance(context, next, each, meter)));
  }
  const held = next.active.map((job) => job.columns);
  let wrong = 0;
  let all = 0;
  for (const reply of moves) {
    if (reply.type !== 'serve') continue;
    const weight = 2 ** -reply.columns.length;
    all += weight;
    if (!isSafe(solver, { model, t, active: [...held, reply.columns] }, meter)) wrong += weight;
  }
  return all && wrong / all;
}

const MOST_COLUMNS_FOR_TRAPS = 64;

function winningMove(context: BotContext, meter: Meter): Move | null {
  const { rules, position, solver, random } = context;
  if (rules.model === 'batch') {
    const symbols = attempt(() =>
      solver.searches(meter).batch.counterexample('batch', rules.t, meter),
    );
    return symbols ? { type: 'batch', symbols } : null;
  }
  const { menu } = position;
  if (menu) return attempt(() => breakMenu(rules, menu, position, meter))?.[0] ?? null;
  const values = evaluateMoves(solver, rules, position, choices(context), meter);
  const wins = values.filter(({ winner }) => winner === 'adversary');
  return (
    pick(
      best(wins, ({ distance }) => -(distance ?? Infinity)),
      random,
    )?.move ?? null
  );
}

function trap(context: BotContext, meter: Meter): Move | null {
  // A verdict can come from a structure, in a code far too large to look for traps in.
  if (context.rules.code.n > MOST_COLUMNS_FOR_TRAPS || !setTable(context.rules)) return null;
  const traps = choices(context)
    .map((move) => ({ move, chance: trapChance(context, context.position, move, meter) }))
    .filter(({ chance }) => chance > 0);
  return (
    pick(
      best(traps, ({ chance }) => chance),
      context.random,
    )?.move ?? null
  );
}

/** Wins by the shortest line. Where it cannot, it asks what is easiest to get wrong. */
export const perfectAdversary: Bot = (context) => {
  const meter = new Meter(context.limits);
  const { winner } = evaluate(context.solver, context.rules, context.position, meter);
  const move =
    winner === 'player' ? attempt(() => trap(context, meter)) : winningMove(context, meter);
  return move ?? blocker(context);
};
