import { compareSets, intersects, setText, type ColumnSet } from '../../algebra/column-set.ts';
import { withoutAt } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { isSafe, type GameState } from '../../solver/safety.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence } from '../format.ts';

const STEPS_PER_ENTRY = 1000;

/** Gives a function that charges a budget for one more entry of the evidence, of so many sets. */
export function tally(meter: Meter): (sets: number) => void {
  let bytes = 0;
  return (sets) => {
    meter.spend(STEPS_PER_ENTRY);
    meter.hold((bytes += 400 + 100 * sets));
  };
}

type History = readonly ColumnSet[];

/** Grows a closed, extendable collection out of safe histories, adding as few as it can at each step. */
export function collection(
  solver: Solver,
  model: GameState['model'],
  t: number,
  meter: Meter,
): Evidence {
  const { structure, instance } = solver;
  const lists =
    structure && t <= structure.t
      ? structure.services
      : recoverySets(instance.code, instance.sets, meter);
  const ordered = model === 'online';
  const charge = tally(meter);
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
      const free = list.filter((set) => !history.some((other) => intersects(set, other)));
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
