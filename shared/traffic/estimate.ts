// The simulated share of requests turned away, with a 95% interval. Successive requests find much
// the same servers busy, so they are worth fewer independent ones. How many is estimated from the
// spread between long stretches of the run, which is the method of batch means.

import { wilson } from '../base/statistics.ts';

export interface Estimate {
  readonly arrivals: number;
  readonly blocked: number;
  readonly interval: readonly [number, number];
}

/** A run is cut into this many stretches of equal length. */
export const STRETCHES = 30;
/** Student's t for 95%, with one degree of freedom fewer than there are stretches. */
const QUANTILE = 2.045;
/** With fewer requests turned away, or fewer served, the spread is itself too uncertain to use alone. */
const FEWEST_EVENTS = 300;

export interface Stretch {
  readonly arrivals: number;
  readonly blocked: number;
}

/** The stretches must hold at least one request in all. */
export function estimateOf(stretches: readonly Stretch[], load: number): Estimate {
  const sum = (of: (stretch: Stretch) => number): number =>
    stretches.reduce((all, each) => all + of(each), 0);
  const arrivals = sum((each) => each.arrivals);
  const blocked = sum((each) => each.blocked);
  const share = blocked / arrivals;
  const { length } = stretches;
  const spread = sum((each) => (each.blocked - share * each.arrivals) ** 2);
  const variance = length > 1 ? (spread * length) / (length - 1) / arrivals ** 2 : 0;
  const measured = variance > 0 ? Math.min(arrivals, (share * (1 - share)) / variance) : arrivals;
  // The servers change in about the time of a job, in which `load` requests arrive.
  const cautious = arrivals / (1 + load);
  const trusted =
    length === STRETCHES &&
    cautious >= 10 * STRETCHES &&
    Math.min(blocked, arrivals - blocked) >= FEWEST_EVENTS;
  const independent = trusted ? measured : Math.min(measured, cautious);
  return { arrivals, blocked: share, interval: wilson(share * independent, independent, QUANTILE) };
}
