// The standard families of binary codes. The catalogue checks a code's size before it builds one.

import { digits, fieldOf } from '../algebra/field.ts';
import { unitVector } from '../algebra/span.ts';
import { oneTo, range } from '../base/arrays.ts';
import { unwrap, type Result } from '../base/result.ts';
import { codeFromColumns, type LinearCode } from '../codes/code.ts';

function binaryCode(k: number, columns: readonly Uint8Array[]): Result<LinearCode, 'low-rank'> {
  return codeFromColumns(unwrap(fieldOf(2)), k, columns);
}

export function identityColumns(k: number): Uint8Array[] {
  return range(k).map((i) => unitVector(k, i));
}

/** The simplex code. Column j is j in binary, with the lowest bit in row 1. */
export function simplex(k: number): Result<LinearCode, 'low-rank'> {
  const columns = oneTo(2 ** k - 1).map((j) => Uint8Array.from(digits(j, 2, k)));
  return binaryCode(k, columns);
}

/** The Kronecker power of the triangle code (a, b, a+b). */
export function subcube(depth: number): Result<LinearCode, 'low-rank'> {
  const entry = (i: number, j: number): number =>
    i === 0 && j === 0 ? 1 : j % 3 === 1 - (i % 2) ? 0 : entry(i >> 1, Math.floor(j / 3));
  const [k, n] = [2 ** depth, 3 ** depth];
  const columns = range(n).map((j) => new Uint8Array(k).map((_, i) => entry(i, j)));
  return binaryCode(k, columns);
}

/**
 * The Hamming code [I B]. The rows of B are the r-bit numbers of weight 2 or more, ascending,
 * lowest bit first.
 */
export function hamming(r: number): Result<LinearCode, 'low-rank'> {
  const n = 2 ** r - 1;
  const numbers = oneTo(n).filter((number) => number & (number - 1));
  const parities = range(r).map((bit) => Uint8Array.from(numbers, (number) => (number >> bit) & 1));
  return binaryCode(n - r, [...identityColumns(n - r), ...parities]);
}

/** The code that stores plain copies of each symbol, in adjacent columns. */
export function replication(k: number, copies: number): Result<LinearCode, 'low-rank'> {
  const columns = range(k * copies).map((j) => unitVector(k, Math.floor(j / copies)));
  return binaryCode(k, columns);
}
