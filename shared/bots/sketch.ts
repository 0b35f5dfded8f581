import { sameSet, type ColumnSet } from '../algebra/column-set.ts';
import { withoutAt } from '../base/arrays.ts';
import type { Budget } from '../base/budget.ts';
import type { SetLists } from '../codes/recovery.ts';
import type { Move } from '../game/move.ts';
import { activeSets, knownSets, type Turn } from './bot.ts';

/** A position cut down to what matters in `online` and `async`. The symbol is 0 on the adversary's turn. */
export interface Scene {
  readonly active: readonly ColumnSet[];
  readonly symbol: number;
}

/** How many of a request's free sets are considered, smallest first. */
export const MOST_REPLIES = 6;

/** A quick model of the game for bots that think ahead, with no referee and no budget of moves. */
export class Sketch {
  private readonly busy: Uint8Array;

  private constructor(
    private readonly turn: Turn,
    private readonly lists: SetLists,
  ) {
    this.busy = new Uint8Array(turn.rules.code.n + 1);
  }

  /** Null in the other models, and for a code of which no sets are known. */
  static of(turn: Turn): Sketch | null {
    const lists = ['online', 'async'].includes(turn.rules.model) && knownSets(turn);
    return lists ? new Sketch(turn, lists) : null;
  }

  /** The scene after a legal move in the real game. */
  after(move: Move): Scene {
    const active = activeSets(this.turn);
    if (move.type === 'request') return { active, symbol: move.symbol };
    if (move.type === 'serve') return { active: [...active, move.columns], symbol: 0 };
    return {
      active: active.filter((set) => !('columns' in move && sameSet(set, move.columns))),
      symbol: 0,
    };
  }

  /** The scenes one move on. None means that the side to move has lost. */
  next({ active, symbol }: Scene, budget: Budget): Scene[] {
    if (symbol)
      return this.free(active, [symbol], MOST_REPLIES, budget)[0].map((set) => ({
        active: [...active, set],
        symbol: 0,
      }));
    const { model, t } = this.turn.rules;
    budget.spend(this.lists.length + active.length ** 2);
    const requests = active.length < t ? this.lists.map((_, i) => ({ active, symbol: i + 1 })) : [];
    const finishes =
      model === 'async'
        ? active.map((_, at) => ({ active: withoutAt(active, at), symbol: 0 }))
        : [];
    return [...requests, ...finishes];
  }

  /** How many free sets the worst-off symbol has. */
  room(active: readonly ColumnSet[], budget: Budget): number {
    const symbols = this.lists.map((_, i) => i + 1);
    return Math.min(...this.free(active, symbols, Infinity, budget).map(({ length }) => length));
  }

  private free(
    active: readonly ColumnSet[],
    symbols: readonly number[],
    most: number,
    budget: Budget,
  ): ColumnSet[][] {
    const { busy } = this;
    busy.fill(0);
    for (const set of active) for (const column of set) busy[column] = 1;
    return symbols.map((symbol) => {
      const free: ColumnSet[] = [];
      budget.spend(this.lists[symbol - 1].length);
      for (const set of this.lists[symbol - 1]) {
        if (set.every((column) => !busy[column]) && free.push(set) === most) break;
      }
      return free;
    });
  }
}
