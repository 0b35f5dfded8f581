import type { Field } from '../algebra/field.ts';
import { Span } from '../algebra/span.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { checkSize, type CodeError, type LinearCode } from '../codes/code.ts';

export const PARITY_WARNING =
  'A generator matrix was derived from the parity checks. The results depend on that choice: another generator of the same code may serve more or fewer requests.';

/**
 * A generator of the words that pass every check; the checks may be dependent. Pivots are taken
 * from the right, so that [A I] gives the systematic [I −Aᵀ].
 */
export function generatorFor(
  field: Field,
  checks: readonly Uint8Array[],
): Result<LinearCode, CodeError> {
  const n = checks.length;
  const span = new Span(field, checks[0].length);
  const pivots: number[] = [];
  const free: number[] = [];
  for (let j = n - 1; j >= 0; j--) (span.add(checks[j]) ? pivots : free).push(j);
  const k = free.length;
  if (k === 0) {
    return fail('low-rank', `The parity checks have rank ${n}, so only the zero word passes them.`);
  }
  const size = checkSize(k, n);
  if (!size.ok) return size;
  const columns = checks.map(() => new Uint8Array(k));
  free.reverse().forEach((j, i) => {
    columns[j][i] = 1;
    span.express(checks[j])?.forEach((factor, at) => (columns[pivots[at]][i] = field.neg(factor)));
  });
  return ok({ field, k, n, columns });
}
