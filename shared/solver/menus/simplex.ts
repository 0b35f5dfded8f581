// Solves the linear programs of levels/ml.ts: put the greatest total weight on the columns of a
// table such that the columns in each row weigh at most 1. These are columns of the program, not of
// a code.
//
// It is the simplex method with integer pivoting. All entries are big integers over one common
// denominator and every division is exact, so there is no rounding. Bland's rule prevents cycling.

import type { Meter } from '../../base/meter.ts';

export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** An optimum in whole numbers. Every other field is a numerator over `denominator`. */
export interface Packing {
  readonly value: bigint;
  readonly denominator: bigint;
  readonly weights: readonly bigint[];
  /**
   * The dual solution: a price for each row. The prices add up to `value`, and those of the rows
   * that contain any one column add up to at least 1.
   */
  readonly prices: readonly bigint[];
}

/** Each row lists its columns. Every column must be in some row, or the optimum is unbounded. */
export function bestPacking(
  rows: readonly (readonly number[])[],
  columns: number,
  meter: Meter,
): Packing {
  const table = rows.map((row) => {
    const entries = new Array<bigint>(columns + 1).fill(0n);
    for (const column of [...row, columns]) entries[column] = 1n;
    return entries;
  });
  const costs = [...new Array<bigint>(columns).fill(-1n), 0n];
  // Variables below `columns` are weights; the others are the rows' slacks.
  const inBasis = rows.map((_, row) => columns + row);
  const outside = Array.from({ length: columns }, (_, column) => column);
  let denominator = 1n;

  for (;;) {
    let enter = -1;
    for (let j = 0; j < columns; j++)
      if (costs[j] < 0n && (enter < 0 || outside[j] < outside[enter])) enter = j;
    if (enter < 0) break;
    let leave = -1;
    for (const [i, row] of table.entries()) {
      if (row[enter] <= 0n) continue;
      const gap =
        leave < 0 ? -1n : row[columns] * table[leave][enter] - table[leave][columns] * row[enter];
      if (gap < 0n || (gap === 0n && inBasis[i] < inBasis[leave])) leave = i;
    }
    meter.spend(4 * rows.length * columns);
    const pivotRow = table[leave];
    const pivot = pivotRow[enter];
    for (const row of [...table, costs]) {
      const factor = row[enter];
      if (row === pivotRow || (factor === 0n && pivot === denominator)) continue;
      for (let j = 0; j <= columns; j++)
        row[j] = (row[j] * pivot - factor * pivotRow[j]) / denominator;
      row[enter] = -factor;
    }
    pivotRow[enter] = denominator;
    denominator = pivot;
    [inBasis[leave], outside[enter]] = [outside[enter], inBasis[leave]];
  }

  const values = new Array<bigint>(columns + rows.length).fill(0n);
  inBasis.forEach((variable, i) => variable < columns && (values[variable] = table[i][columns]));
  outside.forEach((variable, j) => variable >= columns && (values[variable] = costs[j]));
  const common = values.reduce(gcd, denominator);
  const reduced = values.map((value) => value / common);
  return {
    value: costs[columns] / common,
    denominator: denominator / common,
    weights: reduced.slice(0, columns),
    prices: reduced.slice(columns),
  };
}
