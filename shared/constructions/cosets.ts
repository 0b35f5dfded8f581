import { digits, fieldOf, fromDigits, type Field } from '../algebra/field.ts';
import { range } from '../base/arrays.ts';
import { ok, unwrap, type Result } from '../base/result.ts';
import { checkSize, codeFromColumns, type LinearCode } from '../codes/code.ts';
import { identityColumns } from './families.ts';

export type Coordinates = readonly number[];

/** The space GF(q)^n. A vector's number has its coordinates as digits in base q, lowest first. */
export interface VectorSpace {
  readonly field: Field;
  readonly n: number;
}

export function vectorsOf({ field, n }: VectorSpace): number[][] {
  return range(field.q ** n).map((number) => digits(number, field.q, n));
}

/** The cosets of the subspace with this basis, as vectors' numbers, ordered by their least one. */
export function cosetsOf({ field, n }: VectorSpace, basis: readonly Coordinates[]): number[][] {
  const { q, add, mul } = field;
  const seen = new Uint8Array(q ** n);
  const cosets: number[][] = [];
  for (let least = 0; least < seen.length; least++) {
    if (seen[least]) continue;
    let vectors = [digits(least, q, n)];
    for (const step of basis) {
      vectors = vectors.flatMap((vector) =>
        range(q).map((times) => vector.map((x, i) => add(x, mul(times, step[i])))),
      );
    }
    const coset = vectors.map((vector) => fromDigits(vector, q));
    for (const number of coset) seen[number] = 1;
    cosets.push(coset);
  }
  return cosets;
}

/** The binary code [I B], in which each parity adds up the rows, from 0, that it lists. */
export function parityCode(k: number, parities: readonly (readonly number[])[]): LinearCode {
  const columns = parities.map((rows) => {
    const column = new Uint8Array(k);
    for (const row of rows) column[row] = 1;
    return column;
  });
  return unwrap(codeFromColumns(unwrap(fieldOf(2)), k, [...identityColumns(k), ...columns]));
}

/**
 * The binary code with a symbol for each vector, and a parity for each coset of each subspace in
 * turn.
 */
export function cosetCode(
  space: VectorSpace,
  bases: readonly (readonly Coordinates[])[],
): Result<LinearCode, 'too-large'> {
  const { q } = space.field;
  const k = q ** space.n;
  const n = bases.reduce((sum, basis) => sum + q ** (space.n - basis.length), k);
  const size = checkSize(k, n);
  if (!size.ok) return size;
  const cosets = bases.flatMap((basis) => cosetsOf(space, basis));
  return ok(parityCode(k, cosets));
}
