import { setText, type ColumnSet } from '../algebra/column-set.ts';
import { oneTo } from '../base/arrays.ts';
import { attempt, Budget, type Limits } from '../base/budget.ts';
import { counted, listed } from '../base/words.ts';
import type { Code } from '../codes/code.ts';
import type { Setting } from '../codes/free-sets.ts';
import { symbolLabel } from '../codes/labels.ts';
import type { Level, Rung } from '../game/levels.ts';
import type { Move } from '../game/move.ts';
import { START } from '../game/position.ts';
import { breakMenu, menuFor } from './menu-game.ts';
import { bestServing, distanceOf, isSafe, type Situation } from './outlook.ts';
import type { Solver } from './solver.ts';

/** What shows that a code does not serve t. */
export type Cause =
  /** Every legal set for the symbol has one of these columns, and they are fewer than t. */
  | { readonly kind: 'scarce'; readonly symbol: number; readonly columns: ColumnSet }
  | { readonly kind: 'batch'; readonly symbols: readonly number[] }
  /** A whole game: the adversary's quickest win against the longest defence. */
  | { readonly kind: 'line'; readonly moves: readonly Move[] }
  /** As an example, a whole game in which a menu for t − 1 fails. No moves if none was found. */
  | { readonly kind: 'no-menu'; readonly moves: readonly Move[] }
  | { readonly kind: 'no-structure'; readonly distinct: boolean }
  /** The no is proved, but the budget ran out before an example was found. */
  | { readonly kind: 'search' };

/** Why a code does not serve t at a level. */
export interface Reason {
  readonly level: Level;
  readonly t: number;
  readonly cause: Cause;
  /** The cause in a sentence or two. */
  readonly text: string;
  /** The cause's moves in words, a request and its reply in each. */
  readonly steps: readonly string[];
}

function scarcity({ code, sets }: Setting, t: number): Cause | undefined {
  const candidates = oneTo(code.n).slice(sets === 'simple' ? code.k : 0);
  for (const symbol of oneTo(code.k)) {
    const columns = candidates.filter((column) => code.columns[column - 1][symbol - 1]);
    if (columns.length < t) return { kind: 'scarce', symbol, columns };
  }
  return undefined;
}

/** An adversary's move that leaves it `left` more to make, with the reply, and the sets then active. */
function advance(
  solver: Solver,
  situation: Situation,
  left: number,
  budget: Budget,
): [Move[], ColumnSet[]] {
  const { model, t, active } = situation;
  for (const symbol of active.length < t ? oneTo(solver.setting.code.k) : []) {
    const { columns, distance } = bestServing(solver, situation, symbol, budget);
    budget.check();
    if (distance !== left) continue;
    const request: Move = { type: 'request', symbol };
    if (!columns) return [[request], []];
    return [
      [request, { type: 'serve', columns }],
      [...active, columns],
    ];
  }
  for (const columns of model === 'async' ? active : []) {
    const after = { model, t, active: active.filter((set) => set !== columns) };
    if (!isSafe(solver, after, budget) && distanceOf(solver, after, budget) === left)
      return [[{ type: 'finish', columns }], after.active];
  }
  throw new Error('No move of the adversary shortens its win.');
}

function longestLine(solver: Solver, start: Situation, budget: Budget): Move[] {
  const line: Move[] = [];
  let situation = start;
  for (let left = distanceOf(solver, start, budget) - 1; left >= 0; left--) {
    const [moves, active] = advance(solver, situation, left, budget);
    line.push(...moves);
    situation = { ...situation, active };
  }
  return line;
}

function brokenMenu(solver: Solver, t: number, budget: Budget): Move[] {
  const sets = t > 1 ? menuFor(solver, t - 1, budget) : null;
  const line = sets && breakMenu({ code: solver.setting.code, t }, sets, START, budget);
  return sets && line ? [{ type: 'menu', sets }, ...line] : [];
}

function causeOf(solver: Solver, rung: Rung, t: number, budget: Budget): Cause | undefined {
  switch (rung) {
    case 'pir':
    case 'batch': {
      const symbols = attempt(() => solver.searches(budget).batch.counterexample(rung, t, budget));
      return symbols ? { kind: 'batch', symbols: [...symbols] } : undefined;
    }
    case 'online':
    case 'async': {
      const moves = attempt(() => longestLine(solver, { model: rung, t, active: [] }, budget));
      return moves && { kind: 'line', moves };
    }
    case 'strong':
      return { kind: 'no-menu', moves: attempt(() => brokenMenu(solver, t, budget)) ?? [] };
    case 'ml':
    case 'distinct':
      return { kind: 'no-structure', distinct: rung === 'distinct' };
  }
}

function causeText({ code, sets }: Setting, t: number, cause: Cause): string {
  switch (cause.kind) {
    case 'scarce': {
      const symbol = symbolLabel(code, cause.symbol);
      const { length } = cause.columns;
      const servers = counted(length, sets === 'simple' ? 'parity server' : 'server');
      const which = length > 0 ? ` (${listed(cause.columns)})` : '';
      return `Symbol ${symbol} occurs in ${servers}${which}, too few for ${counted(t, 'request')} for it.`;
    }
    case 'batch': {
      const symbols = cause.symbols.map((symbol) => symbolLabel(code, symbol));
      if (t === 1) return `Symbol ${symbols[0]} has no legal recovery set.`;
      return `No ${t} disjoint recovery sets serve the batch ${symbols.join(', ')}.`;
    }
    case 'line': {
      const distance = cause.moves.filter(({ type }) => type !== 'serve').length;
      return `The adversary wins in ${counted(distance, 'move')} against the longest defence:`;
    }
    case 'no-menu': {
      if (t === 1) return 'Some symbol has no legal recovery set to put on a menu.';
      const example = cause.moves.length > 0 ? ` A menu that holds ${t - 1} fails like this:` : '';
      return `On every menu, the adversary can block a symbol with at most ${counted(t - 1, 'set')}.${example}`;
    }
    case 'no-structure':
      return `No ${cause.distinct ? 'set' : 'multiset'} of services has m/L above ${t - 1}: if each symbol has m, one service excludes too many of those for some symbol.`;
    case 'search':
      return 'An exhaustive search proves it, but the budget did not reach to an example.';
  }
}

function stepsOf(code: Code, moves: readonly Move[]): string[] {
  return moves.flatMap((move, index) => {
    if (move.type === 'menu') return `the menu is ${listed(move.sets.map(setText), 24)}`;
    if (move.type === 'finish') return `finish the job on ${setText(move.columns)}`;
    if (move.type === 'pick')
      return `pick ${setText(move.columns)} for ${symbolLabel(code, move.symbol)}`;
    if (move.type !== 'request') return [];
    const reply = moves.at(index + 1);
    const outcome =
      reply?.type === 'serve' ? `served by ${setText(reply.columns)}` : 'which has no free set';
    return `request ${symbolLabel(code, move.symbol)}, ${outcome}`;
  });
}

/** Why a level fails at t, which the solver must have proved. Short of budget, it says less. */
export function reasonFor(solver: Solver, rung: Rung, t: number, limits: Limits = {}): Reason {
  const { setting } = solver;
  const cause = scarcity(setting, t) ??
    causeOf(solver, rung, t, new Budget(limits)) ?? { kind: 'search' };
  return {
    level: rung === 'distinct' ? 'ml' : rung,
    t,
    cause,
    text: causeText(setting, t, cause),
    steps: 'moves' in cause ? stepsOf(setting.code, cause.moves) : [],
  };
}
