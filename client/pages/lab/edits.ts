import { MAX_FIELD_ORDER } from '../../../shared/algebra/field.ts';
import { oneTo, replacedAt, withoutAt } from '../../../shared/base/arrays.ts';
import type { Matrix } from '../../../shared/codes/code.ts';

/**
 * The prime powers: the numbers whose least divisor above 1 divides all their other divisors above
 * 1.
 */
export const FIELD_ORDERS = oneTo(MAX_FIELD_ORDER).filter((q) => {
  const divisors = oneTo(q).filter((d) => d > 1 && q % d === 0);
  return q > 1 && divisors.every((d) => d % divisors[0] === 0);
});

export function withEntry({ q, rows }: Matrix, i: number, j: number, entry: number): Matrix {
  return { q, rows: replacedAt(rows, i, replacedAt(rows[i], j, entry)) };
}

export function withRow({ q, rows }: Matrix): Matrix {
  return { q, rows: [...rows, rows[0].map(() => 0)] };
}

export function withColumn({ q, rows }: Matrix): Matrix {
  return { q, rows: rows.map((row) => [...row, 0]) };
}

export function withoutRow({ q, rows }: Matrix, i: number): Matrix {
  return { q, rows: withoutAt(rows, i) };
}

export function withoutColumn({ q, rows }: Matrix, j: number): Matrix {
  return { q, rows: rows.map((row) => withoutAt(row, j)) };
}

/** An entry that the new field lacks becomes 1, so each server keeps its symbols. */
export function overField({ rows }: Matrix, q: number): Matrix {
  return { q, rows: rows.map((row) => row.map((entry) => (entry < q ? entry : 1))) };
}
