// A SAT solver that uses conflict-driven clause learning. Each learnt clause, or lemma, is derived
// by resolution from clauses that are already there, so a conflict before any decision shows that
// the given clauses have no model. The premises of each lemma are kept, to give a proof of that.
//
// A general engine is not used because the clauses arrive a few at a time between thousands of
// short calls, and because a no must come with a proof. `npm run bench` compares the two. Variables
// start false and then keep their last value, so that successive models are small and alike.

import type { Meter } from '../../base/meter.ts';
import { VariableOrder } from './order.ts';
import { NO_CLAUSE, Trail } from './trail.ts';

/** Why there is no model: the given clauses that matter, and lemmas by unit propagation. */
interface Proof {
  /** The numbers that `add` returned for them. */
  readonly given: readonly number[];
  readonly lemmas: readonly (readonly number[])[];
}

const RESTART_EVERY = 200;
const FORGET_EVERY = 1000;

export class Sat {
  /** About what the clauses take on the heap. */
  bytes = 0;
  private readonly trail: Trail;
  private readonly order: VariableOrder;
  private readonly seen: Uint8Array;
  private readonly wasTrue: Uint8Array;
  /** For each learnt clause, the clauses that imply it. */
  private readonly premises = new Map<number, number[]>();
  /** The learnt clauses that may be forgotten. */
  private readonly learnt: number[] = [];
  private conflicts = 0;
  /** A clause that is false before any decision. */
  private refuted = NO_CLAUSE;

  constructor(variables: number) {
    this.trail = new Trail(variables);
    this.order = new VariableOrder(variables);
    this.seen = new Uint8Array(variables + 1);
    this.wasTrue = new Uint8Array(variables + 1);
  }

  /** Adds a clause of distinct literals, and gives its number. */
  add(literals: readonly number[]): number {
    const { trail } = this;
    this.undo(0);
    const open = literals.filter((literal) => trail.value(literal) >= 0);
    const falsified = literals.filter((literal) => trail.value(literal) < 0);
    const clause = trail.store([...open, ...falsified]);
    this.bytes += 300 + 8 * literals.length;
    if (open.length === 0) this.refuted ||= clause;
    else if (open.length === 1 && trail.value(open[0]) === 0) trail.assign(open[0], clause);
    return clause;
  }

  /** The true variables of a model, ascending, or null if there is none. */
  solve(meter: Meter): number[] | null {
    const { trail, order } = this;
    while (!this.refuted) {
      meter.spend(trail.steps + 4);
      trail.steps = 0;
      const conflict = trail.propagate();
      if (conflict) {
        if (trail.level === 0) this.refuted = conflict;
        else this.learn(conflict);
        meter.hold(this.bytes);
        continue;
      }
      let variable = order.take();
      while (variable && trail.value(variable)) variable = order.take();
      if (!variable) return trail.literals.filter((literal) => literal > 0).sort((a, b) => a - b);
      trail.decide(this.wasTrue[variable] ? variable : -variable);
    }
    return null;
  }

  /** Traces the final conflict back to the given clauses, once `solve` has returned null. */
  proof(): Proof {
    const { trail, premises } = this;
    const needed = new Set([this.refuted]);
    for (const clause of needed) {
      for (const premise of premises.get(clause) ?? []) needed.add(premise);
      for (const literal of trail.literalsOf(clause)) {
        if (trail.value(literal) < 0) needed.add(trail.reasons[Math.abs(literal)]);
      }
    }
    const clauses = [...needed].sort((a, b) => a - b);
    const lemmas = clauses.filter((clause) => premises.has(clause));
    return {
      given: clauses.filter((clause) => !premises.has(clause)),
      lemmas: lemmas.map((clause) => [...trail.literalsOf(clause).slice().sort()]),
    };
  }

  private undo(level: number): void {
    for (const literal of this.trail.undo(level)) {
      this.order.add(Math.abs(literal));
      this.wasTrue[Math.abs(literal)] = Number(literal > 0);
    }
  }

  /**
   * Learns a lemma by resolving the conflict back to the first unique implication point, and
   * backjumps to the decision level at which the lemma forces a literal.
   */
  private learn(conflict: number): void {
    const { trail, seen, order } = this;
    const level = (literal: number): number => trail.levels[Math.abs(literal)];
    const from: number[] = [];
    const earlier: number[] = [];
    let pending = 0;
    let at = trail.literals.length;
    let pivot = 0;
    for (let clause = conflict; clause; clause = pending && trail.reasons[Math.abs(pivot)]) {
      from.push(clause);
      trail.markUsed(clause, this.conflicts);
      trail.steps += 16;
      for (const literal of trail.literalsOf(clause)) {
        const variable = Math.abs(literal);
        if (literal === pivot || seen[variable] || level(literal) === 0) continue;
        seen[variable] = 1;
        order.bump(variable);
        if (level(literal) === trail.level) pending++;
        else earlier.push(literal);
      }
      do pivot = trail.literals[--at];
      while (!seen[Math.abs(pivot)]);
      seen[Math.abs(pivot)] = 0;
      pending--;
    }
    // A literal is dropped from the lemma if the other literals of its reason make it redundant.
    const kept = earlier.filter((literal) => {
      const reason = trail.reasons[Math.abs(literal)];
      if (
        !reason ||
        trail.literalsOf(reason).some((each) => !seen[Math.abs(each)] && level(each) > 0)
      )
        return true;
      from.push(reason);
      return false;
    });
    for (const literal of earlier) seen[Math.abs(literal)] = 0;

    const lemma = trail.store([-pivot, ...kept.sort((a, b) => level(b) - level(a))]);
    trail.markUsed(lemma, this.conflicts);
    this.premises.set(lemma, from);
    this.bytes += 150 + 10 * (kept.length + from.length);
    this.undo(kept.length > 0 ? level(kept[0]) : 0);
    if (kept.length > 2) this.learnt.push(lemma);
    trail.assign(-pivot, lemma);
    order.decay();
    if (++this.conflicts % RESTART_EVERY === 0) this.undo(0);
    if (this.conflicts % FORGET_EVERY === 0) this.forget();
  }

  /** Stops propagating the half of the long lemmas that were used least recently. */
  private forget(): void {
    const { trail, learnt } = this;
    learnt.sort((a, b) => trail.lastUsed(b) - trail.lastUsed(a));
    trail.unwatch(new Set(learnt.splice(learnt.length >> 1)));
  }
}
