import { avoiding, type ColumnSet } from '../algebra/column-set.ts';
import { oneTo } from '../base/arrays.ts';
import { attempt, Budget } from '../base/budget.ts';
import { pick } from '../base/random.ts';
import { freeSets } from '../codes/free-sets.ts';
import type { SetLists } from '../codes/recovery.ts';
import { menuLists } from '../game/menu.ts';
import type { Move } from '../game/move.ts';
import { MAX_MENU } from '../game/shape.ts';
import { longestMenu } from '../solver/menu-game.ts';
import { menuOf } from '../solver/menus/structure.ts';
import { bestServing } from '../solver/outlook.ts';
import { activeSets, best, choices, room, type Bot, type Turn } from './bot.ts';

/** The menu of a bot that thinks in single sets: those it would choose for each symbol, t times over. */
export function draft({ rules }: Turn, choose: (free: readonly ColumnSet[]) => ColumnSet): Move {
  const menu: ColumnSet[] = [];
  for (const symbol of oneTo(rules.code.k)) {
    const busy = new Set<number>();
    let free = freeSets(rules, symbol).sets;
    for (let taken = 0; taken < rules.t && free.length > 0 && menu.length < MAX_MENU; taken++) {
      const set = choose(free);
      menu.push(set);
      for (const column of set) busy.add(column);
      free = free.filter(avoiding(busy));
    }
  }
  return { type: 'menu', sets: menu };
}

/**
 * Takes the free set with the fewest columns, and of those the first in lexicographic order. Its menu
 * is the t smallest disjoint sets that it would give each symbol.
 */
export const smallest: Bot = (turn) =>
  turn.rules.model === 'strong' ? draft(turn, (sets) => sets[0]) : choices(turn)[0];

/** Larger sets are seldom better, and each costs a count over all sets. */
const MOST_TRIED = 40;

/** Takes the set that leaves the most free sets for the worst next request. */
export const options: Bot = (turn) => {
  const active = activeSets(turn);
  return best(choices(turn).slice(0, MOST_TRIED), (move) =>
    move.type === 'serve' ? Math.min(...room(turn, [...active, move.columns])) : 0,
  )[0];
};

/** Drafts these sets, or serves from them. Null if none is free, or they are too many for a menu. */
export function moveFrom(services: SetLists | undefined, turn: Turn): Move | null {
  if (!services) return null;
  if (turn.rules.model === 'strong') {
    const sets = menuOf({ services });
    return sets.length <= MAX_MENU ? { type: 'menu', sets } : null;
  }
  const busy = new Set(activeSets(turn).flat());
  const sets: ColumnSet[] = [];
  for (const symbol of turn.position.pending) {
    const set = services[symbol - 1].find(avoiding(busy));
    if (!set) return null;
    sets.push(set);
    for (const column of set) busy.add(column);
  }
  return turn.rules.model === 'batch'
    ? { type: 'serve-batch', sets }
    : { type: 'serve', columns: sets[0] };
}

/** The code's structure if it holds t, or else the menu that holds most. */
function repertoire({ rules: { code, t }, solver, limits }: Turn): SetLists | undefined {
  const sets = solver.structureHolds(t, [])
    ? null
    : attempt(() => longestMenu(solver, t, new Budget(limits)));
  return sets ? menuLists(code, sets) : solver.structure?.services;
}

/** Takes the first free set on its menu, and leaves the menu only when that has none. */
export const menu: Bot = (turn) => moveFrom(repertoire(turn), turn) ?? options(turn);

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
export const perfectPlayer: Bot = (turn) => {
  const proved = turn.solver.structureHolds(turn.rules.t, activeSets(turn));
  const solved = proved ? null : attempt(() => solvedMove(turn, new Budget(turn.limits)));
  return solved ?? moveFrom(turn.solver.structure?.services, turn) ?? options(turn);
};

/** Makes any legal move, on either side. */
export const randomBot: Bot = (turn) => {
  const { code, model, t } = turn.rules;
  // The list of batches is cut off in order, so a pick from it would favour the first symbols.
  if (model === 'batch' && turn.position.pending.length === 0) {
    return { type: 'batch', symbols: oneTo(t).map(() => pick(oneTo(code.k), turn.random)) };
  }
  if (model === 'strong' && !turn.position.menu)
    return draft(turn, (sets) => pick(sets, turn.random));
  return pick(choices(turn), turn.random);
};
