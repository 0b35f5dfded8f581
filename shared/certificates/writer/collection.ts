import { compareSets, intersects, setText, type ColumnSet } from '../../algebra/column-set.ts';
import { withoutAt } from '../../base/arrays.ts';
import type { Budget } from '../../base/budget.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { isSafe, type Situation } from '../../solver/outlook.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence } from '../format.ts';

const STEPS_PER_ENTRY = 1000;

/** Gives a function that charges a budget for one more entry of the evidence, of so many sets. */
export function tally(budget: Budget): (sets: number) => void {
  let bytes = 0;
  return (sets) => {
    budget.spend(STEPS_PER_ENTRY);
    budget.hold((bytes += 400 + 100 * sets));
  };
}

type History = readonly ColumnSet[];

/** Grows a closed, extendable collection out of safe histories, adding as few as it can at each step. */
export function collection(
  solver: Solver,
  model: Situation['model'],
  t: number,
  budget: Budget,
): Evidence {
  const { structure, setting } = solver;
  const lists =
    structure && t <= structure.t
      ? structure.services
      : recoverySets(setting.code, setting.sets, budget);
  const ordered = model === 'online';
  const charge = tally(budget);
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
      budget.spend(list.length + 8 * free.length * (1 + history.length));
      const options = free.map((set) =>
        ordered ? [...history, set] : [...history, set].sort(compareSets),
      );
      if (!options.every(isNew)) continue;
      const best = options
        .map((active) => ({ active, cost: parts(active).filter(isNew).length }))
        .sort((a, b) => a.cost - b.cost)
        .find(({ active }) => isSafe(solver, { model, t, active }, budget));
      if (!best) throw new Error(`The safe history ${keyOf(history)} has no safe extension.`);
      add(best.active);
    }
  }
  return {
    evidence: ordered ? 'sequences' : 'histories',
    histories: [...histories.values()].sort((a, b) => a.length - b.length),
  };
}
