import { compareSets, intersects, setText, type ColumnSet } from '../../algebra/column-set.ts';
import { withoutAt } from '../../base/arrays.ts';
import type { Budget } from '../../base/budget.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { distanceOf, type Situation } from '../../solver/outlook.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence, StrategyPosition } from '../format.ts';
import { tally } from './collection.ts';

type Active = readonly ColumnSet[];

/** The adversary's quickest win, with one position for each family of active sets that can arise. */
export function strategy(
  solver: Solver,
  model: Situation['model'],
  t: number,
  budget: Budget,
): Evidence {
  const searches = solver.searches(budget);
  const { system, online } = searches;
  const lists = recoverySets(solver.setting.code, solver.setting.sets, budget);
  const charge = tally(budget);
  const queue: Active[] = [];
  const numbers = new Map<string, number>();

  function numberOf(sets: Active): number {
    const active = [...sets].sort(compareSets);
    const key = active.map(setText).join();
    charge(active.length);
    const number = numbers.get(key) ?? queue.push(active);
    numbers.set(key, number);
    return number;
  }

  function winsWithin(active: Active, moves: number): boolean {
    if (moves === 0) return false;
    const family = active.map((set) => system.idOfColumns(set));
    const requests = Math.min(moves, t - active.length);
    if (!online.holds(system.freeAfter(family), requests, budget)) return true;
    return (
      model === 'async' && searches.distance(t, budget).beats(family, family.length, moves, budget)
    );
  }

  /** Of the requests that win in time, the one with the fewest replies; failing that, a finish. */
  function moveAt(active: Active, distance: number): StrategyPosition['move'] {
    const request = (active.length < t ? lists : [])
      .map((list, at) => {
        budget.spend(list.length);
        const free = list.filter((set) => !active.some((other) => intersects(set, other)));
        return { symbol: at + 1, free };
      })
      .sort((a, b) => a.free.length - b.free.length)
      .find(({ free }) => free.every((set) => winsWithin([...active, set], distance - 1)));
    if (request) {
      const replies = request.free.map((columns) => ({
        columns,
        next: numberOf([...active, columns]),
      }));
      return { type: 'request', symbol: request.symbol, replies };
    }
    const at = active.findIndex((_, each) => winsWithin(withoutAt(active, each), distance - 1));
    if (at < 0) throw new Error(`No move wins in ${distance} from ${active.map(setText)}.`);
    return { type: 'finish', columns: active[at], next: numberOf(withoutAt(active, at)) };
  }

  numberOf([]);
  const positions: StrategyPosition[] = [];
  for (const active of queue) {
    const distance = distanceOf(solver, { model, t, active }, budget);
    positions.push({ active, distance, move: moveAt(active, distance) });
  }
  return { evidence: 'strategy', positions };
}
