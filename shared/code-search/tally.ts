// The totals of a code search, and how those of its parts are added up. Parts must be added in
// their order, so that the "first" code of each kind does not depend on the threads' timing.

import type { Certificate } from '../certificates/format.ts';
import type { Matrix } from '../codes/code.ts';
import type { Level } from '../game/levels.ts';

/** A level is null where the limits left it open. */
export type LevelValues = Partial<Record<Level, number | null>>;

export interface Find {
  readonly rows: Matrix['rows'];
  readonly levels: LevelValues;
  /** One for each claim that makes it a find, unless they were not asked for or did not fit. */
  readonly certificates?: readonly Certificate[];
}

export interface CodeSearchTally {
  /**
   * How many codes were examined. A search through every code skips, and does not count, those
   * whose minimum distance is too small.
   */
  codes: number;
  /** In a census: the greatest value of each level. */
  best: Partial<Record<Level, number>>;
  /** In a census: how many codes have each level above the next, by keys like "async>strong". */
  gaps: Record<string, number>;
  /** In a census: the first code with each gap. */
  examples: Record<string, Find>;
  /** In a census: the first code with the most different values. */
  widest: Find | null;
  found: Find[];
  undecided: Find[];
}

export function emptyTally(): CodeSearchTally {
  return { codes: 0, best: {}, gaps: {}, examples: {}, widest: null, found: [], undecided: [] };
}

/** How many different non-zero values the levels of a code have. */
export function valueCount(find: Find | null): number {
  return new Set(Object.values(find?.levels ?? {}).filter(Boolean)).size;
}

/** The census of one code. A level left open counts towards nothing. */
export function censusOf(find: Find): CodeSearchTally {
  const tally = { ...emptyTally(), widest: find };
  const entries = Object.entries(find.levels) as [Level, number | null][];
  for (const [at, [level, value]] of entries.entries()) {
    tally.best[level] = value ?? 0;
    const [next, below] = entries[at + 1] ?? [];
    if (!next) continue;
    const apart = Boolean(value && below && value > below);
    tally.gaps[`${level}>${next}`] = Number(apart);
    if (apart) tally.examples[`${level}>${next}`] = find;
  }
  return tally;
}

export function addTally(total: CodeSearchTally, part: CodeSearchTally): void {
  total.codes += part.codes;
  for (const [level, value] of Object.entries(part.best) as [Level, number][]) {
    total.best[level] = Math.max(total.best[level] ?? 0, value);
  }
  for (const [gap, count] of Object.entries(part.gaps))
    total.gaps[gap] = (total.gaps[gap] ?? 0) + count;
  for (const [gap, find] of Object.entries(part.examples)) total.examples[gap] ??= find;
  if (valueCount(part.widest) > valueCount(total.widest)) total.widest = part.widest;
  for (const find of part.found) total.found.push(find);
  for (const find of part.undecided) total.undecided.push(find);
}
