// Checks a collection of histories, which is the evidence for a yes at `online` or `async`.
//
// A non-empty collection of sequences that is prefix-closed and extendable proves `online`
// (Definition IV.3 and Theorem IV.4 of the paper). One of families that is subset-closed and
// extendable proves `async` (Definition IV.9 and Theorem IV.10). If all the histories are complete,
// with t sets, the exchange property is checked instead, since it makes their closure extendable
// (Theorems IV.5 and IV.11). Each property is checked for every history. For closure it is enough
// to remove one set at a time.

import { setText, type ColumnSet } from '../../algebra/column-set.ts';
import { replacedAt, withoutAt } from '../../base/arrays.ts';
import type { SolverLevel } from '../../game/levels.ts';
import type { CertificateOf } from '../format.ts';
import { areDisjoint, familyText, reject, type LegalSets } from './legal-sets.ts';

type History = readonly ColumnSet[];

export interface Property {
  readonly name: 'prefix-closed' | 'subset-closed' | 'extension' | 'exchange';
  readonly holds: boolean;
  /**
   * The first failure in words. `history` is where it occurs, and `request` is the one that fails
   * extension or exchange.
   */
  readonly reason?: string;
  readonly history?: History;
  readonly request?: number;
}

/** Histories in which order counts, for `online`, or does not, for `async`. */
class Collection {
  private readonly t: number;
  private readonly ordered: boolean;
  private readonly histories: readonly History[];

  constructor(
    private readonly legal: LegalSets,
    { t, evidence, histories }: CertificateOf<'sequences' | 'histories'>,
  ) {
    this.t = t;
    this.ordered = evidence === 'sequences';
    this.histories = histories;
    if (histories.length === 0) reject('The collection is empty.');
    for (const history of histories) {
      for (const set of history) legal.symbolsOf(set);
      if (history.length > t) reject(`${this.text(history)} has more than t = ${t} sets.`);
      if (!areDisjoint(history)) reject(`The sets of ${this.text(history)} overlap.`);
    }
  }

  closure(): Property {
    const name = this.ordered ? 'prefix-closed' : 'subset-closed';
    const present = new Set(this.histories.map((history) => this.text(history)));
    for (const history of this.histories) {
      for (const at of this.removable(history)) {
        const part = this.text(withoutAt(history, at));
        if (present.has(part)) continue;
        const reason = `The collection has ${this.text(history)} but not ${part}.`;
        return { name, holds: false, reason, history };
      }
    }
    return { name, holds: true };
  }

  extension(): Property {
    const name = 'extension';
    const unserved = this.unserved(
      this.histories,
      (history) => this.removable(history),
      (history, at) => this.text(withoutAt(history, at)),
    );
    for (const history of this.histories.filter(({ length }) => length < this.t)) {
      const request = unserved(this.text(history));
      if (!request) continue;
      const reason = `${this.text(history)} has no extension for request ${request}.`;
      return { name, holds: false, reason, history, request };
    }
    return { name, holds: true };
  }

  exchange(): Property {
    const name = 'exchange';
    const complete = this.histories.filter(({ length }) => length === this.t);
    if (complete.length === 0) return { name, holds: false, reason: 'No history is complete.' };
    const gap = (history: History, at: number): string => this.text(replacedAt(history, at, []));
    const unserved = this.unserved(complete, (history) => [...history.keys()], gap);
    for (const history of complete) {
      for (const [at, set] of history.entries()) {
        const request = unserved(gap(history, at));
        if (!request) continue;
        const reason = `In ${this.text(history)}, no set for request ${request} can replace ${setText(set)}.`;
        return { name, holds: false, reason, history, request };
      }
    }
    return { name, holds: true };
  }

  private text(history: History): string {
    this.legal.meter.spend(4 + 4 * history.length);
    return this.ordered ? `(${history.map(setText).join(',')})` : familyText(history);
  }

  /** The places from which closure removes a set: the last of a sequence, or any of a family. */
  private removable(history: History): number[] {
    return [...history.keys()].slice(this.ordered ? -1 : 0);
  }

  /**
   * Indexes the histories by what is left, as the key `rest`, when the set at one of their `places`
   * is taken out. The result maps such a key to the first request that none of those sets serves.
   */
  private unserved(
    histories: readonly History[],
    places: (history: History) => number[],
    rest: (history: History, at: number) => string,
  ): (key: string) => number | undefined {
    const served = new Map<string, Set<number>>();
    for (const history of histories) {
      for (const at of places(history)) {
        const key = rest(history, at);
        const symbols = served.get(key) ?? new Set();
        for (const symbol of this.legal.symbolsOf(history[at])) symbols.add(symbol);
        served.set(key, symbols);
      }
    }
    return (key) => this.legal.symbols.find((symbol) => !served.get(key)?.has(symbol));
  }
}

/** Adds closure, extension and exchange to `found`, whichever of them the verdict depends on. */
export function checkCollection(
  legal: LegalSets,
  certificate: CertificateOf<'sequences' | 'histories'>,
  found: Property[],
): SolverLevel {
  const { t, evidence, histories } = certificate;
  const collection = new Collection(legal, certificate);
  const closed = [collection.closure(), collection.extension()];
  const exchange = collection.exchange();
  found.push(...closed, exchange);
  const needed = histories.every(({ length }) => length === t) ? [exchange] : closed;
  for (const { reason } of needed) if (reason) reject(reason);
  return evidence === 'sequences' ? 'online' : 'async';
}
