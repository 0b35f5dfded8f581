import { addTally, emptyTally, type Tally } from './tally.ts';
import type { WorstCase } from './worst-case.ts';

/** What some of a tournament came to, as plain data. */
export interface Results {
  /** By the index of the pairing. */
  readonly tallies: Record<number, Tally>;
  /** By `worstCaseUnit`. */
  readonly worstCases: Record<number, WorstCase>;
}

export const noResults = (): Results => ({ tallies: {}, worstCases: {} });

/** Adds `part` into `sum`. The order of the parts does not matter. */
export function addResults(sum: Results, part: Results): void {
  for (const [pairing, tally] of Object.entries(part.tallies))
    addTally((sum.tallies[Number(pairing)] ??= emptyTally()), tally);
  Object.assign(sum.worstCases, part.worstCases);
}
