import { columnSet, compareSets, type ColumnSet } from '../algebra/column-set.ts';
import type { Vector } from '../algebra/span.ts';
import { Budget } from '../budget.ts';
import { oneTo } from '../range.ts';
import { support, symbolVector, type Code } from './code.ts';
import { decode } from './decoding.ts';
import type { SetRule } from './set-rule.ts';

/** The legal recovery sets, one list a symbol, each ordered by `compareSets`. */
export type SetLists = readonly (readonly ColumnSet[])[];

/** A column, taken modulo the columns chosen so far. */
interface Candidate {
  readonly column: number;
  readonly vector: Uint8Array;
}

/** The coordinate of the target that the fewest candidates can supply, or −1 for a zero target. */
function scarcestRow(target: Uint8Array, candidates: readonly Candidate[]): number {
  let best = -1;
  let fewest = Infinity;
  for (let row = 0; row < target.length; row++) {
    if (!target[row]) continue;
    let count = 0;
    for (const { vector } of candidates) if (vector[row]) count++;
    if (count < fewest) [best, fewest] = [row, count];
  }
  return best;
}

/**
 * Yields each minimal set of at most `most` of the given columns once. Whatever coordinate the
 * target still has, some further column must have it too: branch on which is the first to.
 */
export function* searchSets(
  code: Code,
  target: Vector,
  columns: readonly number[],
  most: number,
  budget: Budget,
): Generator<ColumnSet> {
  const { field, k } = code;
  const chosen: number[] = [];

  function eliminate(vector: Uint8Array, pivot: Uint8Array, row: number): Uint8Array {
    if (!vector[row]) return vector;
    budget.spend(k + 16);
    const factor = field.div(vector[row], pivot[row]);
    const result = vector.slice();
    for (let i = 0; i < k; i++) result[i] = field.sub(result[i], field.mul(factor, pivot[i]));
    return result;
  }

  function* extend(rest: Uint8Array, candidates: readonly Candidate[]): Generator<ColumnSet> {
    budget.spend(candidates.length + k);
    const row = scarcestRow(rest, candidates);
    if (row < 0) return;
    const others = candidates.filter(({ vector }) => !vector[row]);
    for (const candidate of candidates.filter(({ vector }) => vector[row]).reverse()) {
      const pivot = candidate.vector;
      const left = eliminate(rest, pivot, row);
      chosen.push(candidate.column);
      if (!left.some(Boolean)) {
        budget.spend(chosen.length * (k + 16));
        if (decode(code, target, chosen)?.columns.length === chosen.length) yield columnSet(chosen);
      } else if (chosen.length < most) {
        const reduced = others.map(({ column, vector }) => ({
          column,
          vector: eliminate(vector, pivot, row),
        }));
        yield* extend(left, reduced);
      }
      chosen.pop();
      others.push(candidate);
    }
  }

  const all = columns.map((column) => ({ column, vector: code.columns[column - 1] }));
  yield* extend(Uint8Array.from(target), all);
}

/** The simple sets of a systematic code for one symbol: a parity column and its other symbols. */
export function simpleSets({ k, columns }: Code, symbol: number): ColumnSet[] {
  const sets: ColumnSet[] = [];
  for (let j = k; j < columns.length; j++) {
    if (!columns[j][symbol - 1]) continue;
    sets.push([...support(columns[j]).filter((other) => other !== symbol), j + 1]);
  }
  return sets.sort(compareSets);
}

/** The simple sets for any combination: a parity column, and whatever symbols are then missing. */
function simpleSetsFor(code: Code, target: Vector, budget: Budget): ColumnSet[] {
  const { field, k } = code;
  const sets: ColumnSet[] = [];
  for (const [index, parity] of code.columns.slice(k).entries()) {
    const shared = support(parity).filter((symbol) => target[symbol - 1]);
    for (const factor of new Set(shared.map((i) => field.div(target[i - 1], parity[i - 1])))) {
      budget.spend(k);
      const missing = parity.map((entry, i) => field.sub(target[i], field.mul(factor, entry)));
      sets.push([...support(missing), k + index + 1]);
    }
  }
  return sets;
}

/** About what one listed set takes on the heap, for memory budgets. */
const SET_BYTES = 200;

/** All legal minimal recovery sets for a non-zero combination of the symbols. */
export function setsForTarget(
  code: Code,
  target: Vector,
  rule: SetRule = 'all',
  budget = new Budget(),
  heldSets = 0,
): ColumnSet[] {
  if (rule === 'simple') return simpleSetsFor(code, target, budget).sort(compareSets);
  const sets: ColumnSet[] = [];
  for (const set of searchSets(
    code,
    target,
    oneTo(code.n),
    rule === 'all' ? code.k : rule,
    budget,
  )) {
    budget.hold((heldSets + sets.push(set)) * SET_BYTES);
  }
  return sets.sort(compareSets);
}

/** All legal minimal recovery sets, one list a symbol. */
export function recoverySets(code: Code, rule: SetRule = 'all', budget = new Budget()): SetLists {
  let held = 0;
  return oneTo(code.k).map((symbol) => {
    const sets =
      rule === 'simple'
        ? simpleSets(code, symbol)
        : setsForTarget(code, symbolVector(code, symbol), rule, budget, held);
    held += sets.length;
    return sets;
  });
}
