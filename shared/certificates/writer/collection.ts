// Writes the evidence for a yes at `online` or `async`: a closed, extendable collection of
// histories (Theorems IV.4 and IV.10 of the paper).
//
// It starts from the empty history. Wherever a history has no extension for a request, it adds a
// safe one, choosing the one that brings in the fewest new subfamilies. A safe history with fewer
// than t sets always has a safe extension, and its subfamilies are safe in the asynchronous game.

import { avoiding, compareSets, setText, type ColumnSet } from '../../algebra/column-set.ts';
import { withoutAt } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { isSafe, type GameState } from '../../solver/safety.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence } from '../format.ts';

const STEPS_PER_ENTRY = 1000;

/** Returns a function that charges the meter for one entry of evidence with that many sets. */
export function entryCounter(meter: Meter): (sets: number) => void {
  let bytes = 0;
  return (sets) => {
    meter.spend(STEPS_PER_ENTRY);
    meter.hold((bytes += 400 + 100 * sets));
  };
}

type History = readonly ColumnSet[];

export function collection(
  solver: Solver,
  model: GameState['model'],
  t: number,
  meter: Meter,
): Evidence {
  const { code, sets } = solver.instance;
  const lists = solver.structureFor(t)?.services ?? recoverySets(code, sets, meter);
  const ordered = model === 'online';
  const charge = entryCounter(meter);
  const histories = new Map<string, History>();
  const keyOf = (history: History): string => history.map(setText).join();
  const isNew = (history: History): boolean => !histories.has(keyOf(history));
  const parts = (history: History): History[] =>
    ordered ? [] : history.map((_, at) => withoutAt(history, at));

  function add(history: History): void {
    if (!isNew(history)) return;
    charge(history.length);
    parts(history).forEach(add);
    histories.set(keyOf(history), history);
  }

  add([]);
  for (const history of histories.values()) {
    for (const list of history.length < t ? lists : []) {
      const free = list.filter(avoiding(new Set(history.flat())));
      meter.spend(list.length + 8 * free.length * (1 + history.length));
      const options = free.map((set) =>
        ordered ? [...history, set] : [...history, set].sort(compareSets),
      );
      if (!options.every(isNew)) continue;
      const best = options
        .map((active) => ({ active, cost: parts(active).filter(isNew).length }))
        .sort((a, b) => a.cost - b.cost)
        .find(({ active }) => isSafe(solver, { model, t, active }, meter));
      if (!best) throw new Error(`The safe history ${keyOf(history)} has no safe extension.`);
      add(best.active);
    }
  }
  return {
    evidence: ordered ? 'sequences' : 'histories',
    histories: [...histories.values()].sort((a, b) => a.length - b.length),
  };
}
