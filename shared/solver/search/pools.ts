import type { Field } from '../../algebra/field.ts';
import type { Instance } from '../../codes/free-sets.ts';

/** Equal for two vectors exactly when one is a multiple of the other. */
export function direction(field: Field, vector: ArrayLike<number>): string {
  let lead = 0;
  let text = '';
  for (let i = 0; i < vector.length; i++) {
    if (!vector[i]) continue;
    lead ||= vector[i];
    text += `${i}:${field.div(vector[i], lead)} `;
  }
  return text;
}

/** Under `simple`, a parity column cannot stand in for a systematic one, even an equal one. */
export function columnKind({ code, sets }: Instance, column: number): string {
  return sets === 'simple' && column <= code.k ? 'systematic' : 'any';
}

/**
 * Groups the non-zero columns that can stand in for each other. A minimal set has at most one column
 * of a pool, so a search only needs to know how many of each pool are free.
 */
export function poolsOf(instance: Instance): number[][] {
  const { field, columns } = instance.code;
  const pools = new Map<string, number[]>();
  for (const [index, vector] of columns.entries()) {
    if (!vector.some(Boolean)) continue;
    const key = `${columnKind(instance, index + 1)} ${direction(field, vector)}`;
    const pool = pools.get(key) ?? [];
    pools.set(key, pool);
    pool.push(index + 1);
  }
  return [...pools.values()];
}
