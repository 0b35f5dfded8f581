// The SAT solver's clauses, its trail and unit propagation. The trail is the list of assigned
// literals in order, each with its decision level and the clause that forced it. A literal is a
// variable, counted from 1, or its negative.
//
// Propagation watches the first two literals of each clause. A clause cannot force a literal or
// become false while neither of them is false, so it is visited only when one becomes false.

/**
 * All clauses lie in one flat array, the arena. A clause is identified by its offset there, and
 * these fields come before its literals.
 */
const LENGTH = 0;
const LAST_USED = 1;
const LITERALS = 2;

export const NO_CLAUSE = 0;

export class Trail {
  readonly literals: number[] = [];
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
  /** Work done since the caller last reset it. */
  steps = 0;
  private arena = new Int32Array(1024);
  private end = 1;
  /** Where each decision stands in `literals`. */
  private readonly decisions: number[] = [];
  private propagated = 0;
  /** The value of each literal, at the index `variables + literal`. */
  private readonly values: Int8Array;
  /**
   * For each literal, the clauses that watch it. Each is followed by another of its literals: if
   * that one is true, the clause is satisfied and need not be read.
   */
  private readonly watches: number[][];

  constructor(private readonly variables: number) {
    this.levels = new Int32Array(variables + 1);
    this.reasons = new Int32Array(variables + 1);
    this.values = new Int8Array(2 * variables + 1);
    this.watches = Array.from(this.values, () => []);
  }

  get level(): number {
    return this.decisions.length;
  }

  /** 1 if true, −1 if false, 0 if unassigned. */
  value(literal: number): number {
    return this.values[this.variables + literal];
  }

  /** Stores a clause and watches it. */
  store(literals: readonly number[]): number {
    const clause = this.end;
    this.end += LITERALS + literals.length;
    if (this.end > this.arena.length) {
      const larger = new Int32Array(2 * this.end);
      larger.set(this.arena);
      this.arena = larger;
    }
    this.arena[clause + LENGTH] = literals.length;
    this.arena.set(literals, clause + LITERALS);
    if (literals.length < 2) return clause;
    this.watches[this.variables + literals[0]].push(clause, literals[1]);
    this.watches[this.variables + literals[1]].push(clause, literals[0]);
    return clause;
  }

  literalsOf(clause: number): Int32Array {
    return this.arena.subarray(clause + LITERALS, clause + LITERALS + this.arena[clause + LENGTH]);
  }

  lastUsed(clause: number): number {
    return this.arena[clause + LAST_USED];
  }

  markUsed(clause: number, when: number): void {
    this.arena[clause + LAST_USED] = when;
  }

  /** Stops propagating some clauses. They stay in the arena, as a proof may need them. */
  unwatch(clauses: ReadonlySet<number>): void {
    this.watches.forEach((pairs, at) => {
      this.watches[at] = pairs.filter((_, i) => !clauses.has(pairs[i & ~1]));
    });
  }

  decide(literal: number): void {
    this.decisions.push(this.literals.length);
    this.assign(literal, NO_CLAUSE);
  }

  assign(literal: number, reason: number): void {
    this.values[this.variables + literal] = 1;
    this.values[this.variables - literal] = -1;
    this.levels[Math.abs(literal)] = this.level;
    this.reasons[Math.abs(literal)] = reason;
    this.literals.push(literal);
  }

  /** Undoes everything above a level, and gives the literals undone. */
  undo(level: number): number[] {
    if (level >= this.level) return [];
    const { values, variables } = this;
    const undone = this.literals.splice(this.decisions.splice(level)[0]);
    for (const literal of undone) values[variables + literal] = values[variables - literal] = 0;
    this.propagated = this.literals.length;
    return undone;
  }

  /** Assigns all that is forced. Gives a clause that became false, if one did. */
  propagate(): number {
    const { arena, values, variables, watches } = this;
    let conflict = NO_CLAUSE;
    while (!conflict && this.propagated < this.literals.length) {
      const falsified = -this.literals[this.propagated++] | 0;
      const pairs = watches[variables + falsified];
      let kept = 0;
      this.steps += 2 + (pairs.length >> 1);
      for (let i = 0; i < pairs.length; i += 2) {
        const clause = pairs[i];
        let other = pairs[i + 1];
        if (!conflict && values[variables + other] <= 0) {
          const first = clause + LITERALS;
          other = arena[first] ^ arena[first + 1] ^ falsified;
          if (values[variables + other] <= 0) {
            const end = first + arena[clause + LENGTH];
            let at = first + 2;
            while (at < end && values[variables + arena[at]] < 0) at++;
            this.steps += (at - first) >> 3;
            if (at < end) {
              arena[first] = other;
              arena[first + 1] = arena[at];
              arena[at] = falsified;
              watches[variables + arena[first + 1]].push(clause, other);
              continue;
            }
            if (values[variables + other] < 0) conflict = clause;
            else this.assign(other, clause);
          }
        }
        pairs[kept++] = clause;
        pairs[kept++] = other;
      }
      while (pairs.length > kept) pairs.pop();
    }
    return conflict;
  }
}
