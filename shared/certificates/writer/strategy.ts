// Writes the evidence for a no at `online` or `async`: the adversary's quickest win, with one
// position for each family that can arise. The move at each position lowers the distance whatever
// the reply. The checker knows nothing of pools or symmetries, so every reply is listed.

import { avoiding, compareSets, setText, type ColumnSet } from '../../algebra/column-set.ts';
import { withoutAt } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { distanceOf, type GameState } from '../../solver/safety.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence, StrategyPosition } from '../format.ts';
import { entryCounter } from './collection.ts';

type Active = readonly ColumnSet[];

export function strategy(
  solver: Solver,
  model: GameState['model'],
  t: number,
  meter: Meter,
): Evidence {
  const searches = solver.searches(meter);
  const { system, online } = searches;
  const lists = recoverySets(solver.instance.code, solver.instance.sets, meter);
  const charge = entryCounter(meter);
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
    const family = system.familyOf(active);
    const requests = Math.min(moves, t - active.length);
    if (!online.holds(system.freeAfter(family), requests, meter)) return true;
    return (
      model === 'async' && searches.distance(t, meter).beats(family, family.length, moves, meter)
    );
  }

  /** Of the requests that win in time, the one with the fewest replies; failing that, a finish. */
  function moveAt(active: Active, distance: number): StrategyPosition['move'] {
    const isFree = avoiding(new Set(active.flat()));
    const request = (active.length < t ? lists : [])
      .map((list, at) => {
        meter.spend(list.length);
        return { symbol: at + 1, free: list.filter(isFree) };
      })
      .sort((a, b) => a.free.length - b.free.length)
      .find(({ free }) => free.every((set) => winsWithin([...active, set], distance - 1)));
    if (request) {
      const { symbol, free } = request;
      const replies = free.map((columns) => ({ columns, next: numberOf([...active, columns]) }));
      return { type: 'request', symbol, replies };
    }
    const at = active.findIndex((_, each) => winsWithin(withoutAt(active, each), distance - 1));
    if (at < 0) throw new Error(`No move wins in ${distance} from ${active.map(setText)}.`);
    return { type: 'finish', columns: active[at], next: numberOf(withoutAt(active, at)) };
  }

  numberOf([]);
  const positions: StrategyPosition[] = [];
  for (const active of queue) {
    const distance = distanceOf(solver, { model, t, active }, meter);
    positions.push({ active, distance, move: moveAt(active, distance) });
  }
  return { evidence: 'strategy', positions };
}
