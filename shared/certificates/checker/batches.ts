// Checks evidence about the `pir` and `batch` levels (Definition III.3 of the paper).
//
// A yes lists disjoint sets for each batch. The checker generates all the batches itself, so none
// can be left out. A no names one batch of at most t requests. The checker confirms that it has no
// service, either because a symbol is requested more often than it occurs in columns, or by trying
// every choice of sets. No batch of t requests that contains it can then be served either.

import type { ColumnSet } from '../../algebra/column-set.ts';
import type { SolverLevel } from '../../game/levels.ts';
import type { CertificateOf } from '../format.ts';
import { areDisjoint, avoids, reject, type LegalSets } from './legal-sets.ts';

type Lists = readonly (readonly ColumnSet[])[];

const ascending = (symbols: readonly number[]): number[] => [...symbols].sort((a, b) => a - b);

/** Checks that every batch of t is served, or under `pir` every batch that repeats one symbol. */
export function checkServices(
  legal: LegalSets,
  { level, t, batches }: CertificateOf<'services'>,
): SolverLevel {
  const served = new Set<string>();
  if (batches.length === 0) reject('No batch is served.');
  for (const { symbols, sets } of batches) {
    if (symbols.length !== t || sets.length !== t)
      reject(`The batch ${symbols} does not have t = ${t} requests and as many sets.`);
    sets.forEach((set, at) => legal.checkService(symbols[at], set));
    if (!areDisjoint(sets)) reject(`The sets for the batch ${symbols} overlap.`);
    served.add(ascending(symbols).join());
  }
  const cover = (batch: readonly number[]): void => {
    if (batch.length < t) {
      const last = batch[batch.length - 1];
      const next = level === 'pir' ? [last] : legal.symbols.slice(last - 1);
      for (const symbol of next) cover([...batch, symbol]);
    } else if (!served.has(batch.join())) reject(`The batch ${batch} is given no service.`);
  };
  for (const symbol of legal.symbols) cover([symbol]);
  return level === 'pir' ? 'pir' : 'batch';
}

/** An exhaustive search. It cuts a branch if even the smallest free sets need too many columns. */
function hasService(legal: LegalSets, batch: readonly number[]): boolean {
  const failed = new Set<string>();
  function serve(depth: number, busy: ColumnSet, lists: Lists): boolean {
    if (depth === batch.length) return true;
    const key = `${depth}:${busy}`;
    if (failed.has(key)) return false;
    legal.meter.hold(failed.add(key).size * (64 + key.length));
    legal.meter.spend(lists.reduce((sum, list) => sum + list.length, 16));
    const free = lists.map((list) => list.filter((set) => avoids(set, [busy])));
    const taken = free.map(() => 0);
    let needed = busy.length;
    for (const symbol of batch.slice(depth))
      needed += free[symbol - 1][taken[symbol - 1]++]?.length ?? Infinity;
    if (needed > legal.code.n) return false;
    return free[batch[depth] - 1].some((set) =>
      serve(depth + 1, ascending([...busy, ...set]), free),
    );
  }
  const lists = legal.symbols.map((symbol) => (batch.includes(symbol) ? legal.all(symbol) : []));
  return serve(0, [], lists);
}

/** Checks that the batch has at most t requests and no service. */
export function checkBatch(legal: LegalSets, { t, batch }: CertificateOf<'batch'>): SolverLevel {
  if (batch.length > t) reject(`The batch has ${batch.length} requests, more than t = ${t}.`);
  const counts = new Map<number, number>();
  for (const symbol of batch) {
    legal.checkSymbol(symbol);
    counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  }
  const scarce = [...counts].some(([symbol, count]) => count > legal.columnsWith(symbol));
  if (!scarce && hasService(legal, ascending(batch))) reject(`The batch ${batch} can be served.`);
  return counts.size === 1 ? 'pir' : 'batch';
}
