// The columns that a code can have, up to scaling, which are the points of the projective space
// PG(k−1,q). Scaling or reordering columns changes no level, so a code search treats a code as a
// list of point numbers.

import { digits, fieldOf, fromDigits, type Field } from '../algebra/field.ts';
import { projectivePoints } from '../algebra/span.ts';
import { oneTo, range, withoutAt } from '../base/arrays.ts';
import { fail, ok, type Result } from '../base/result.ts';
import type { LinearCode } from '../codes/code.ts';

/** The full-rank k×n matrices over GF(q) without a zero column. */
export interface CodeSize {
  readonly q: number;
  readonly k: number;
  readonly n: number;
}

const MOST_POINTS = 1100;
const MOST_COLUMNS = 64;
const MOST_GROUP_ENTRIES = 2 ** 24;

function* permutations(items: readonly number[]): Generator<number[]> {
  if (items.length === 0) yield [];
  for (const [at, first] of items.entries()) {
    for (const rest of permutations(withoutAt(items, at))) yield [first, ...rest];
  }
}

export class ProjectiveSpace {
  readonly points: readonly Uint8Array[];
  /** For each point, the messages (numbered as points) whose codeword is not zero there. */
  readonly hits: readonly Int32Array[];
  private readonly numbers = new Map<number, number>();

  private constructor(
    readonly field: Field,
    readonly size: CodeSize,
  ) {
    const { q, k } = size;
    const points = projectivePoints(q, k);
    points.forEach((point, index) => this.numbers.set(fromDigits(point, q), index));
    this.points = points.map((point) => Uint8Array.from(point));
    const dot = (a: number[], b: number[]): number =>
      a.reduce((sum, entry, i) => field.add(sum, field.mul(entry, b[i])), 0);
    this.hits = points.map((point) =>
      Int32Array.from(range(points.length).filter((message) => dot(point, points[message]))),
    );
  }

  static of(size: CodeSize): Result<ProjectiveSpace> {
    const { q, k, n } = size;
    const field = fieldOf(q);
    if (!field.ok) return field;
    if (n < k)
      return fail('bad-size', `A code with ${k} symbols needs at least ${k} columns, not ${n}.`);
    if (n > MOST_COLUMNS || (q ** k - 1) / (q - 1) > MOST_POINTS) {
      return fail(
        'too-large',
        `A search takes at most ${MOST_COLUMNS} columns, out of at most ${MOST_POINTS} possible ones: GF(${q}) with k = ${k} and n = ${n} is beyond that.`,
      );
    }
    return ok(new ProjectiveSpace(field.value, size));
  }

  /** The rank is not checked. It is full exactly when `distance` is at least 1. */
  code(columns: readonly number[]): LinearCode {
    const { field, size, points } = this;
    return { field, k: size.k, n: columns.length, columns: columns.map((point) => points[point]) };
  }

  /** The least weight of a codeword, which bounds every level. It is 0 below full rank. */
  distance(columns: readonly number[]): number {
    const weights = new Int32Array(this.points.length);
    for (const point of columns) for (const message of this.hits[point]) weights[message]++;
    return Math.min(...weights);
  }

  /**
   * The image of each point under every permutation and scaling of the rows except the identity.
   * These maps change no level.
   */
  group(): Result<Int16Array[]> {
    const { field, points } = this;
    const { q, k } = this.size;
    const scalings = (q - 1) ** (k - 1);
    if (oneTo(k).reduce((a, b) => a * b) * scalings * points.length > MOST_GROUP_ENTRIES) {
      return fail(
        'too-large',
        `GF(${q}) with k = ${k} has too many symmetries to go through every code. Search at random instead.`,
      );
    }
    const factors = range(scalings).map((number) =>
      [0, ...digits(number, q - 1, k - 1)].map((digit) => digit + 1),
    );
    const images = [...permutations(range(k))].flatMap((rows) =>
      factors.map((by) =>
        Int16Array.from(points, (point) =>
          this.pointOf(rows.map((row, i) => field.mul(point[row], by[i]))),
        ),
      ),
    );
    return ok(images.slice(1));
  }

  private pointOf(vector: readonly number[]): number {
    const lead = vector.find(Boolean) ?? 1;
    const scaled = vector.map((entry) => this.field.div(entry, lead));
    return this.numbers.get(fromDigits(scaled, this.size.q)) ?? -1;
  }
}
