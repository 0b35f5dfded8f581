// Builds sets of projective points with few on any line, and the codes `evasive-Q-N` that they
// give.

import { fieldOf, type Field } from '../algebra/field.ts';
import { oneTo, range } from '../base/arrays.ts';
import { fail, type Result } from '../base/result.ts';
import type { CodeError, LinearCode } from '../codes/code.ts';
import { cosetCode, vectorsOf, type Coordinates, type VectorSpace } from './cosets.ts';

/** Expanding by cofactors is fast enough: no code within the size limits needs over three rows. */
function determinant(field: Field, [top, ...rest]: readonly Coordinates[]): number {
  if (!top) return 1;
  return top.reduceRight((sum, entry, j) => {
    const minor = rest.map((row) => row.filter((_, i) => i !== j));
    return field.sub(field.mul(entry, determinant(field, minor)), sum);
  }, 0);
}

/** The determinant of multiplying by an element, modulo a monic polynomial with these lower terms. */
function norm(field: Field, modulus: Coordinates, element: Coordinates): number {
  const rows = [modulus.map((_, i) => element[i] ?? 0)];
  for (const i of range(modulus.length - 1)) {
    const [row, overflow] = [rows[i], rows[i][modulus.length - 1]];
    rows.push(modulus.map((term, j) => field.sub(row[j - 1] ?? 0, field.mul(overflow, term))));
  }
  return determinant(field, rows);
}

/** The first modulus under which only zero has norm zero, which is to say the first irreducible. */
function irreducible(field: Field, degree: number): Coordinates {
  const vectors = vectorsOf({ field, n: degree });
  return vectors[
    vectors.findIndex((modulus) => vectors.every((x, i) => !i || norm(field, modulus, x)))
  ];
}

/** The paper's r_n: how many blocks of 1, 2, … coordinates it takes to cover n. */
function blockCount(n: number): number {
  return Math.ceil((Math.sqrt(8 * n + 1) - 1) / 2);
}

/**
 * Gives q^(n−1) points of PG(n,q), of which at most r_n lie on a line if q > r_n. They are the
 * points (s,1) for which the norms of the blocks of s sum to zero. Along a line that sum is a
 * polynomial, whose degree is set by the last block that varies.
 */
export function evasivePoints({ field, n }: VectorSpace): Coordinates[] {
  const moduli = oneTo(blockCount(n)).map((degree) => irreducible(field, degree));
  const sumOfNorms = (s: Coordinates): number =>
    moduli.reduce<number>(
      (sum, modulus, j) => field.add(sum, norm(field, modulus, s.slice((j * (j + 1)) / 2))),
      0,
    );
  return vectorsOf({ field, n })
    .filter((s) => sumOfNorms(s) === 0)
    .map((s) => [...s, 1]);
}

/** The code `evasive-Q-N`, for n from 2. The catalogue has checked its size. */
export function evasive(q: number, n: number): Result<LinearCode, CodeError | 'bad-parameter'> {
  const field = fieldOf(q);
  if (!field.ok) return field;
  const r = blockCount(n);
  if (q <= r) return fail('bad-parameter', `In evasive-Q-${n}, Q must be more than r = ${r}.`);
  const lines = evasivePoints({ field: field.value, n }).map((point) => [point]);
  return cosetCode({ field: field.value, n: n + 1 }, lines);
}
