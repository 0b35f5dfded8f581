// Tests whether a clause follows from others by unit propagation, separately from the solver's SAT
// code. It assumes that every literal of the clause is false, and assigns each literal that is then
// forced. A conflict shows that every model of the other clauses satisfies this one.
//
// Each clause watches its first two literals, and is visited only when one of them becomes false.

import type { Meter } from '../../base/meter.ts';

export class Propagation {
  /** The literal of each unit clause, and undefined for an empty clause. */
  private readonly short: (number | undefined)[] = [];
  private readonly watchers: number[][][];
  private readonly isTrue: Uint8Array;

  constructor(
    private readonly variables: number,
    private readonly meter: Meter,
  ) {
    this.watchers = Array.from({ length: 2 * variables + 1 }, () => []);
    this.isTrue = new Uint8Array(2 * variables + 1);
  }

  add(literals: readonly number[]): void {
    const clause = [...new Set(literals)];
    if (clause.length < 2) this.short.push(clause[0]);
    else for (const at of [0, 1]) this.watchers[this.variables + clause[at]].push(clause);
  }

  /** Whether supposing the clause false leads to a conflict. */
  implies(clause: readonly number[]): boolean {
    const { variables: zero, isTrue, watchers } = this;
    const trail: number[] = [];
    /** Makes a literal true. Gives false on a conflict, or for an empty clause's undefined. */
    const assign = (literal: number | undefined): boolean => {
      if (literal === undefined || isTrue[zero - literal]) return false;
      if (!isTrue[zero + literal]) trail.push(literal);
      isTrue[zero + literal] = 1;
      return true;
    };
    isTrue.fill(0);
    if (![...this.short, ...clause.map((literal) => -literal)].every(assign)) return true;
    for (const literal of trail) {
      const watching = watchers[zero - literal];
      this.meter.spend(1 + 4 * watching.length);
      for (let at = watching.length - 1; at >= 0; at--) {
        const each = watching[at];
        if (each[0] === -literal) [each[0], each[1]] = [each[1], each[0]];
        if (isTrue[zero + each[0]]) continue;
        let other = 2;
        while (other < each.length && isTrue[zero - each[other]]) other++;
        if (other < each.length) {
          [each[1], each[other]] = [each[other], each[1]];
          watchers[zero + each[1]].push(each);
          watching[at] = watching[watching.length - 1];
          watching.pop();
        } else if (!assign(each[0])) return true;
      }
    }
    return false;
  }
}
