// Lists recovery sets by linear algebra, for columns with few linear relations between them. Such
// columns have few recovery sets but long ones, which a search column by column is slow to reach.

import { columnSet, type ColumnSet } from '../algebra/column-set.ts';
import { digits } from '../algebra/field.ts';
import { Span, spanOf, type Vector } from '../algebra/span.ts';
import { range } from '../base/arrays.ts';
import type { Meter } from '../base/meter.ts';
import type { LinearCode } from './code.ts';

const MOST_SOLUTIONS = 2 ** 14;

/** Every way to combine some columns into a target: `first` plus any combination of the `relations`. */
interface Coset {
  readonly columns: readonly number[];
  readonly first: readonly number[];
  readonly relations: readonly (readonly number[])[];
}

/** The coset for a target. Null if the columns have too many relations or do not span it. */
export function smallCoset(
  code: LinearCode,
  target: Vector,
  columns: readonly number[],
  meter: Meter,
): Coset | null {
  const { field, k } = code;
  const isSmall = (relations: number): boolean =>
    2 * relations <= k && field.q ** relations <= MOST_SOLUTIONS;
  if (!isSmall(columns.length - k)) return null;
  meter.spend(columns.length * k);
  const span = new Span(field, k);
  const vectorAt = (at: number): Vector => code.columns[columns[at] - 1];
  const basis: number[] = [];
  const others: number[] = [];
  for (const at of columns.keys()) (span.add(vectorAt(at)) ? basis : others).push(at);
  if (!isSmall(others.length) || !span.has(target)) return null;
  function inBasis(vector: Vector): number[] {
    const spread = columns.map(() => 0);
    span.express(vector)?.forEach((factor, i) => (spread[basis[i]] = factor));
    return spread;
  }
  const relations = others.map((at) => inBasis(vectorAt(at)).fill(field.neg(1), at, at + 1));
  return { columns, first: inBasis(target), relations };
}

/**
 * The minimal recovery sets in a coset. A solution's support is minimal unless some non-zero
 * relation is zero everywhere outside it.
 */
export function* cosetSets(
  { field }: LinearCode,
  coset: Coset,
  most: number,
  meter: Meter,
): Generator<ColumnSet> {
  const { columns, first, relations } = coset;
  const count = relations.length;
  const parts = columns.map((_, at) => relations.map((relation) => relation[at]));
  for (const number of range(field.q ** count)) {
    meter.spend(columns.length * (count + 2));
    const factors = digits(number, field.q, count);
    const solution = parts.map((part, at) =>
      part.reduce((sum, entry, i) => field.add(sum, field.mul(entry, factors[i])), first[at]),
    );
    const set = columns.filter((_, at) => solution[at]);
    const outside = parts.filter((_, at) => !solution[at]);
    if (set.length <= most && spanOf(field, count, outside).rank === count) yield columnSet(set);
  }
}
