import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
import type { Field } from '../../../shared/algebra/field.ts';
import type { Instance } from '../../../shared/codes/free-sets.ts';
import { symbolLabel } from '../../../shared/codes/labels.ts';
import { refuseSet } from '../../../shared/game/refusals.ts';
import { sumText } from '../../../shared/text/sums.ts';

/** What the picked servers add up to, and whether that serves the request. */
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

/** A short explanation of the field's arithmetic, for a newcomer. */
export function arithmetic({ q, p }: Field): string {
  if (q === 2) return 'Anything added twice cancels: b + b = 0.';
  const sums = q === p ? `modulo ${q}` : `in GF(${q})`;
  return `Sums are ${sums}. A server may be multiplied first; the board finds the factors.`;
}
