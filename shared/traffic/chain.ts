// The exact share of requests turned away. Jobs last an exponential time, so the family of active sets
// is all that the future depends on, and the families form a Markov chain. Where a request may be
// served in several ways, it is a Markov decision process, and the share found is the least possible.

import type { ColumnSet } from '../algebra/column-set.ts';
import { withoutAt } from '../base/arrays.ts';
import { LimitReached, type Meter } from '../base/meter.ts';
import { freeSets, type Instance } from '../codes/free-sets.ts';
import { busyColumns, changed, familyKey, START, type Position } from '../game/position.ts';
import type { Demand } from './request-stream.ts';

/** The ways in which the position's pending request may be served, given its free sets. Null gives up. */
export type Options = (
  position: Position,
  free: readonly ColumnSet[],
) => Promise<readonly ColumnSet[] | null>;

interface State {
  /** The state after each active job's end. */
  readonly finishes: readonly number[];
  /** For each symbol, the states to which serving it may lead. None if it is turned away. */
  readonly serves: readonly (readonly number[])[];
}

/** A chain with more transitions than this is given up, which takes a few seconds. */
const MOST_TRANSITIONS = 1_000_000;
const BYTES_FOR_TRANSITION = 100;
const STEPS_FOR_TRANSITION = 200;
/** The most transitions followed while solving, over all iterations. */
const MOST_STEPS = 2_000_000_000;
const DIGITS = 9;

/** The states that can be reached from idle servers, which are the first. Null if there are too many. */
async function statesOf(
  instance: Instance,
  { popularity }: Demand,
  options: Options,
  meter: Meter,
): Promise<State[] | null> {
  const positions = [START];
  const numbers = new Map([[familyKey(START), 0]]);
  let transitions = 0;
  function numberOf(active: Position['active']): number {
    meter.spend(STEPS_FOR_TRANSITION);
    meter.hold(++transitions * BYTES_FOR_TRANSITION);
    const jobs = active.map((job, index) => ({ ...job, id: index + 1 }));
    const position = changed(START, { active: jobs, served: jobs.length, spent: jobs.length });
    const key = familyKey(position);
    if (!numbers.has(key)) numbers.set(key, positions.push(position) - 1);
    return numbers.get(key) ?? 0;
  }

  const states: State[] = [];
  for (const position of positions) {
    const { active, spent } = position;
    const busy = busyColumns(position);
    const serves: number[][] = [];
    for (const [index, weight] of popularity.entries()) {
      const symbol = index + 1;
      const free =
        weight > 0 ? freeSets(instance, symbol, busy, Infinity) : { sets: [], capped: false };
      if (free.capped || transitions > MOST_TRANSITIONS) return null;
      const asked = changed(position, { pending: [symbol], spent: spent + 1 });
      const sets = free.sets.length > 0 ? await options(asked, free.sets) : [];
      if (!sets) return null;
      serves.push(sets.map((columns) => numberOf([...active, { id: 0, symbol, columns }])));
    }
    states.push({ serves, finishes: active.map((_, index) => numberOf(withoutAt(active, index))) });
  }
  return states;
}

/**
 * Relative value iteration. For any values of the states, the least rate of blocking lies between the
 * least and the greatest of their drifts, so the result is proved to its last digit.
 */
function leastShare(
  states: readonly State[],
  { load, popularity }: Demand,
  meter: Meter,
): number | null {
  const total = popularity.reduce((sum, weight) => sum + weight);
  const rates = popularity.map((weight) => (load * weight) / total);
  // A step is shorter than the mean stay in any state, so that the iteration cannot oscillate.
  const step =
    1 / (load + 1 + states.reduce((most, { finishes }) => Math.max(most, finishes.length), 0));
  const cost = states.reduce(
    (sum, { finishes, serves }) => sum + finishes.length + serves.flat().length + serves.length,
    0,
  );
  const values = new Float64Array(states.length);
  const drifts = new Float64Array(states.length);
  for (let steps = 0; steps < MOST_STEPS; steps += cost) {
    meter.spend(cost);
    let [low, high] = [Infinity, -Infinity];
    for (let state = 0; state < states.length; state++) {
      const { finishes, serves } = states[state];
      const own = values[state];
      let drift = 0;
      for (const next of finishes) drift += values[next] - own;
      for (let symbol = 0; symbol < serves.length; symbol++) {
        let least = serves[symbol].length > 0 ? Infinity : own + 1;
        for (const next of serves[symbol]) least = Math.min(least, values[next]);
        drift += rates[symbol] * (least - own);
      }
      drifts[state] = drift;
      low = Math.min(low, drift);
      high = Math.max(high, drift);
    }
    if ((high - low) / load < 10 ** -DIGITS)
      return Math.abs(Number(((low + high) / 2 / load).toFixed(DIGITS)));
    for (let state = 0; state < states.length; state++)
      values[state] += step * (drifts[state] - drifts[0]);
  }
  return null;
}

/** The least share of requests turned away with these options. Null if it is too much work. */
export async function exactShare(
  instance: Instance,
  demand: Demand,
  options: Options,
  meter: Meter,
): Promise<number | null> {
  try {
    const states = await statesOf(instance, demand, options, meter);
    return states && leastShare(states, demand, meter);
  } catch (error) {
    if (error instanceof LimitReached) return null;
    throw error;
  }
}

/** The least share that any bot can reach. */
export function optimalShare(
  instance: Instance,
  demand: Demand,
  meter: Meter,
): Promise<number | null> {
  return exactShare(instance, demand, async (_, free) => free, meter);
}
