/** Columns counted from 1, ascending, without repeats. */
export type ColumnSet = readonly number[];

export function columnSet(columns: Iterable<number>): ColumnSet {
  const given = [...columns];
  const inOrder = given.every((column, at) => at === 0 || given[at - 1] < column);
  return inOrder ? given : [...new Set(given)].sort((a, b) => a - b);
}

export function intersects(a: ColumnSet, b: ColumnSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) return true;
    if (a[i] < b[j]) i++;
    else j++;
  }
  return false;
}

/** Returns a test of whether a set has none of the busy columns. */
export function avoiding(busy: ReadonlySet<number>): (set: ColumnSet) => boolean {
  return (set) => !set.some((column) => busy.has(column));
}

/** Fewest columns first, then lexicographic. */
export function compareSets(a: ColumnSet, b: ColumnSet): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

export function sameSet(a: ColumnSet, b: ColumnSet): boolean {
  return compareSets(a, b) === 0;
}

/** "{2,3}". Equal sets give equal text, so it also serves as a key. */
export function setText(set: ColumnSet): string {
  return `{${set.join(',')}}`;
}

/** The sets without repeats, in the order of their first occurrence. */
export function distinctSets(sets: readonly ColumnSet[]): ColumnSet[] {
  return [...new Map(sets.map((set) => [setText(set), set])).values()];
}
