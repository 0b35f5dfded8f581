import type { Exploit } from '../exploit.ts';
import { addTally, emptyTally, type Tally } from './tally.ts';

export type WorstCase = Pick<Exploit, 'beatable' | 'distance' | 'exact' | 'shown'>;

/** What some of a tournament came to, as plain data. */
export interface Results {
  /** By the index of the pairing. */
  readonly tallies: Record<number, Tally>;
  /** By contest × the number of players + player. */
  readonly worstCases: Record<number, WorstCase>;
}

export const noResults = (): Results => ({ tallies: {}, worstCases: {} });

/** Adds `part` into `sum`. The order of the parts does not matter. */
export function addResults(sum: Results, part: Results): void {
  for (const [pairing, tally] of Object.entries(part.tallies))
    addTally((sum.tallies[Number(pairing)] ??= emptyTally()), tally);
  Object.assign(sum.worstCases, part.worstCases);
}
