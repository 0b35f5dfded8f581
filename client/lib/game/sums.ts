import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
import type { Field } from '../../../shared/algebra/field.ts';
import { symbolVector, type LinearCode } from '../../../shared/codes/code.ts';
import { decode } from '../../../shared/codes/decoding.ts';
import type { Instance } from '../../../shared/codes/free-sets.ts';
import { combinationLabel, sumLabel, symbolLabel } from '../../../shared/codes/labels.ts';
import { refuseSet } from '../../../shared/game/refusals.ts';

/** "(a+b) + b = a": how the servers give the symbol or, short of that, their plain sum. */
export function equation(code: LinearCode, symbol: number, columns: ColumnSet): string {
  const decoding = decode(code, symbolVector(code, symbol), columns);
  if (decoding?.columns.length === columns.length) {
    return `${sumLabel(code, columns, decoding.coefficients)} = ${symbolLabel(code, symbol)}`;
  }
  const total = new Uint8Array(code.k);
  for (const column of columns) {
    code.columns[column - 1].forEach((entry, i) => (total[i] = code.field.add(total[i], entry)));
  }
  const ones = columns.map(() => 1);
  return `${sumLabel(code, columns, ones)} = ${combinationLabel(total)}`;
}

/** An equation, unless it only says "a = a". */
export function telling(text: string): string | null {
  const [left, right] = text.split(' = ');
  return left === right ? null : text;
}

/** What the servers come to: an equation, or just what a lone server holds. */
export function sumText(code: LinearCode, symbol: number, columns: ColumnSet): string {
  const text = equation(code, symbol, columns);
  return telling(text) ?? text.split(' = ')[0];
}

/** How far the picked servers are from serving a request. */
export interface PickedSum {
  readonly sum: string;
  readonly ready: boolean;
  readonly note: string;
}

export function pickedSum(instance: Instance, symbol: number, columns: ColumnSet): PickedSum {
  const wanted = symbolLabel(instance.code, symbol);
  if (columns.length === 0)
    return { sum: `? = ${wanted}`, ready: false, note: 'No server picked yet.' };
  const sum = sumText(instance.code, symbol, columns);
  const refusal = refuseSet(instance, [], symbol, columns)?.error;
  if (!refusal) return { sum, ready: true, note: `That gives ${wanted}.` };
  const note =
    refusal.code === 'not-recovering' ? `That does not give ${wanted} yet.` : refusal.message;
  return { sum, ready: false, note };
}

/** The one fact of arithmetic that a newcomer needs. */
export function arithmetic({ q, p }: Field): string {
  if (q === 2) return 'Anything added twice cancels: b + b = 0.';
  const sums = q === p ? `modulo ${q}` : `in GF(${q})`;
  return `Sums are ${sums}. A server may be multiplied first; the board finds the factors.`;
}
