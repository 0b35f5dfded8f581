// Serves a whole batch by a bounded backtracking search, for the referee and the list of legal
// moves.

import { avoiding, type ColumnSet } from '../algebra/column-set.ts';
import { range } from '../base/arrays.ts';
import { attempt, Meter } from '../base/meter.ts';
import { freeSets, setTable, type Instance } from './free-sets.ts';
import type { SetLists } from './recovery.ts';

/** Pairwise disjoint sets, one for each request of the batch in order, or null if there are none. */
function packBatch(lists: SetLists, batch: readonly number[], meter: Meter): ColumnSet[] | null {
  const order = range(batch.length).sort((a, b) => batch[a] - batch[b]);
  const chosen: ColumnSet[] = [];
  const busy = new Set<number>();
  const isFree = avoiding(busy);
  const failedStates = new Set<string>();

  // Equal requests take their sets in list order, so `from` is where this one starts looking.
  function serve(depth: number, from: number): boolean {
    if (depth === batch.length) return true;
    const symbol = batch[order[depth]];
    const sets = lists[symbol - 1];
    const key = `${depth}/${from}/${[...busy].sort((a, b) => a - b).join()}`;
    meter.spend(sets.length + 8 * busy.size + 32);
    if (failedStates.has(key)) return false;
    for (let index = from; index < sets.length; index++) {
      const set = sets[index];
      if (!isFree(set)) continue;
      chosen[order[depth]] = set;
      for (const column of set) busy.add(column);
      if (serve(depth + 1, batch[order[depth + 1]] === symbol ? index + 1 : 0)) return true;
      for (const column of set) busy.delete(column);
    }
    meter.hold(failedStates.add(key).size * (key.length + 64));
    return false;
  }

  return serve(0, 0) ? chosen : null;
}

const QUICK_STEPS = 2_000_000;

/**
 * Disjoint sets that serve the batch. Null if there are none, and undefined if a search short
 * enough to run during a move cannot decide. The bound is in steps, so a record replays the same
 * way everywhere.
 */
export function quickService(
  instance: Instance,
  batch: readonly number[],
): ColumnSet[] | null | undefined {
  const table = setTable(instance);
  const lists = table ? [...table] : [];
  if (!table)
    for (const symbol of new Set(batch)) lists[symbol - 1] = freeSets(instance, symbol).sets;
  const service = attempt(() => packBatch(lists, batch, new Meter({ steps: QUICK_STEPS })));
  return table ? service : (service ?? undefined);
}
