import { sameSet, type ColumnSet } from '../algebra/column-set.ts';
import { withoutAt } from '../base/arrays.ts';
import type { Meter } from '../base/meter.ts';
import type { SetLists } from '../codes/recovery.ts';
import type { Move } from '../game/move.ts';
import { activeSets, freeSetCounts, knownSets, type BotContext } from './bot.ts';

/** A position cut down to what matters in `online` and `async`. The symbol is 0 on the adversary's turn. */
export interface SimplePosition {
  readonly active: readonly ColumnSet[];
  readonly symbol: number;
}

/** How many of a request's free sets are considered, smallest first. */
export const MOST_REPLIES = 6;

/** A quick model of the game for bots that think ahead, with no referee and no budget of moves. */
export class SimpleGame {
  private readonly busy: Uint8Array;

  private constructor(
    private readonly context: BotContext,
    private readonly lists: SetLists,
  ) {
    this.busy = new Uint8Array(context.rules.code.n + 1);
  }

  /** Null in the other models, and for a code of which no sets are known. */
  static of(context: BotContext): SimpleGame | null {
    const lists = ['online', 'async'].includes(context.rules.model) && knownSets(context);
    return lists ? new SimpleGame(context, lists) : null;
  }

  /** The position after a legal move in the real game. */
  after(move: Move): SimplePosition {
    const active = activeSets(this.context);
    if (move.type === 'request') return { active, symbol: move.symbol };
    if (move.type === 'serve') return { active: [...active, move.columns], symbol: 0 };
    const left = active.filter((set) => !('columns' in move && sameSet(set, move.columns)));
    return { active: left, symbol: 0 };
  }

  /** The positions after each move. If there is none, the side to move has lost. */
  next({ active, symbol }: SimplePosition, meter: Meter): SimplePosition[] {
    if (symbol) return this.replies(active, symbol, meter);
    const { model, t } = this.context.rules;
    meter.spend(this.lists.length + active.length ** 2);
    const requests = active.length < t ? this.lists.map((_, i) => ({ active, symbol: i + 1 })) : [];
    const finishes =
      model === 'async'
        ? active.map((_, at) => ({ active: withoutAt(active, at), symbol: 0 }))
        : [];
    return [...requests, ...finishes];
  }

  /** The least number of free sets that any symbol has. */
  fewestFreeSets(active: readonly ColumnSet[], meter: Meter): number {
    for (const sets of this.lists) meter.spend(sets.length);
    return Math.min(...freeSetCounts(this.context, active));
  }

  private replies(active: readonly ColumnSet[], symbol: number, meter: Meter): SimplePosition[] {
    const { busy } = this;
    busy.fill(0);
    for (const set of active) for (const column of set) busy[column] = 1;
    meter.spend(this.lists[symbol - 1].length);
    const replies: SimplePosition[] = [];
    for (const set of this.lists[symbol - 1]) {
      if (set.some((column) => busy[column])) continue;
      if (replies.push({ active: [...active, set], symbol: 0 }) === MOST_REPLIES) break;
    }
    return replies;
  }
}
