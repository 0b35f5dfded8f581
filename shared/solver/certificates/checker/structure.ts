import { setText } from '../../../algebra/column-set.ts';
import { range } from '../../../range.ts';
import type { Rung } from '../../ladder.ts';
import type { EvidenceOf } from '../format.ts';
import { reject } from './flaw.ts';
import type { LegalSets } from './legal-sets.ts';

/** At least m services for each request, and none that excludes more than L for any request. */
export function checkStructure(
  legal: LegalSets,
  t: number,
  { m, L, services }: EvidenceOf<'structure'>,
): Rung {
  const { k, n } = legal.code;
  if (BigInt(m) <= BigInt(t - 1) * BigInt(L)) reject(`⌈${m}/${L}⌉ is less than t = ${t}.`);
  // m and L are below 2^53, so a sum is exact until it has passed them for good.
  const totals = new Float64Array(k + 1);
  const users = range(n + 1).map((): number[] => []);
  for (const [at, { symbol, columns, count }] of services.entries()) {
    legal.checkService(symbol, columns);
    totals[symbol] += count;
    for (const column of columns) users[column].push(at);
  }
  const short = legal.symbols.find((symbol) => totals[symbol] < m);
  if (short) reject(`Request ${short} has only ${totals[short]} of its m = ${m} services.`);

  const symbols = Int32Array.from(services, ({ symbol }) => symbol);
  const counts = Float64Array.from(services, ({ count }) => count);
  const lastMetBy = new Int32Array(services.length).fill(-1);
  const excluded = new Float64Array(k + 1);
  for (const [at, { symbol, columns }] of services.entries()) {
    excluded.fill(0);
    for (const column of columns) {
      legal.budget.spend(users[column].length);
      for (const other of users[column]) {
        if (lastMetBy[other] === at) continue;
        lastMetBy[other] = at;
        if ((excluded[symbols[other]] += counts[other]) <= L) continue;
        reject(
          `The service (${symbol},${setText(columns)}) excludes more than L = ${L} for request ${symbols[other]}.`,
        );
      }
    }
  }
  const different = new Set(services.map(({ symbol, columns }) => `${symbol}:${columns}`));
  return different.size === services.length && counts.every((count) => count === 1)
    ? 'distinct'
    : 'ml';
}
