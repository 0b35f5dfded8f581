// Lists the codes of one size, once each up to symmetry, by orderly generation.
//
// A code is an ascending list of points, and only the list that is lexicographically least among
// its images under the group is visited. Every prefix of a least list is itself least, so a prefix
// that is not can be dropped with all its extensions.

import type { ProjectiveSpace } from './space.ts';

/** About how many parts a search is cut into. The cut is part of a saved run's format. */
const PARTS = 1000;

export class OrderlyGenerator {
  private readonly columns: number[] = [];
  /** How often each point is a column. */
  private readonly counts: Int32Array;
  /** The weight of each codeword on the columns so far. */
  private readonly weights: Int32Array;

  /** Codes whose minimum distance is below `distance` are skipped. */
  constructor(
    private readonly space: ProjectiveSpace,
    private readonly group: readonly Int16Array[],
    private readonly distance: number,
  ) {
    this.counts = new Int32Array(space.points.length);
    this.weights = new Int32Array(space.points.length);
  }

  /** Prefixes of one length, such that every code begins with exactly one. */
  parts(): number[][] {
    let prefixes: number[][] = [[]];
    for (let length = 1; length < this.space.size.n - 1 && prefixes.length < PARTS; length++) {
      const longer: number[][] = [];
      for (const prefix of prefixes)
        this.each(prefix, (columns) => void longer.push([...columns]), length);
      prefixes = longer;
    }
    return prefixes;
  }

  /** Visits the codes that begin with a prefix, until `visit` gives true. */
  each(
    prefix: readonly number[],
    visit: (columns: readonly number[]) => boolean | undefined,
    length = this.space.size.n,
  ): void {
    const { columns } = this;
    const extend = (): boolean => {
      if (columns.length === length) return visit(columns) ?? false;
      let stop = false;
      for (let point = columns.at(-1) ?? 0; !stop && point < this.counts.length; point++) {
        this.push(point);
        stop = this.canReachDistance() && this.isLeast() && extend();
        this.pop();
      }
      return stop;
    };
    for (const point of prefix) this.push(point);
    extend();
    while (columns.length > 0) this.pop();
  }

  private push(point: number): void {
    this.columns.push(point);
    this.count(point, 1);
  }

  private pop(): void {
    this.count(this.columns.pop() ?? 0, -1);
  }

  private count(point: number, change: number): void {
    const hits = this.space.hits[point];
    this.counts[point] += change;
    for (let i = 0; i < hits.length; i++) this.weights[hits[i]] += change;
  }

  /** Each column that is still to come adds at most 1 to the weight of a codeword. */
  private canReachDistance(): boolean {
    const least = this.distance - (this.space.size.n - this.columns.length);
    for (let i = 0; i < this.weights.length; i++) if (this.weights[i] < least) return false;
    return true;
  }

  /** Of two ascending lists, the lesser has more copies of the first point whose counts differ. */
  private isLeast(): boolean {
    const { counts } = this;
    for (const image of this.group) {
      let point = 0;
      while (point < counts.length && counts[image[point]] === counts[point]) point++;
      if (point < counts.length && counts[image[point]] > counts[point]) return false;
    }
    return true;
  }
}
