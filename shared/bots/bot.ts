import { compareSets, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import type { Limits } from '../base/meter.ts';
import type { Random } from '../base/random.ts';
import { setTable } from '../codes/free-sets.ts';
import type { SetLists } from '../codes/recovery.ts';
import { legalMoves } from '../game/legal.ts';
import { menuLists } from '../game/menu.ts';
import type { Move } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import type { Rules } from '../game/rules.ts';
import type { Solver } from '../solver/solver.ts';

/** What a bot is given when it is to move. */
export interface BotContext {
  readonly rules: Rules;
  readonly position: Position;
  readonly random: Random;
  /** The solver for the rules' code and legal sets. */
  readonly solver: Solver;
  readonly limits: Limits;
}

export type Bot = (context: BotContext) => Move;

/** The legal moves. Only a player who can find no service for a batch has none, and resigns. */
export function choices({ rules, position }: BotContext): readonly Move[] {
  const { moves } = legalMoves(rules, position);
  return moves.length > 0 ? moves : [{ type: 'resign', side: 'player' }];
}

/** All the items that score highest, in their order. */
export function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return items.filter((_, index) => scores[index] === top);
}

/** The sets on the menu, or all legal sets, or in a code with too many to list those of its structure. */
export function knownSets({ rules, position, solver }: BotContext): SetLists | undefined {
  return position.menu
    ? menuLists(rules.code, position.menu)
    : (setTable(rules) ?? solver.structure?.services);
}

/** How many known sets each symbol has free beside these active ones; with none known, how many columns. */
export function freeSetCounts(context: BotContext, active: readonly ColumnSet[]): number[] {
  const { code } = context.rules;
  const busy = new Uint8Array(code.n + 1);
  for (const set of active) for (const column of set) busy[column] = 1;
  const lists = knownSets(context);
  if (lists)
    return lists.map((sets) => sets.filter((set) => !set.some((column) => busy[column])).length);
  return range(code.k).map(
    (i) => code.columns.filter((column, j) => column[i] && !busy[j + 1]).length,
  );
}

/** In a fixed order, so that no bot's move depends on which job came first. */
export function activeSets({ position }: BotContext): ColumnSet[] {
  return position.active.map((job) => job.columns).sort(compareSets);
}
