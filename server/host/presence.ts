import { SIDES, type Side } from '../../shared/game/move.ts';
import type { Visitor } from './services.ts';

/** A game's visitors on one node. */
export interface Crowd {
  readonly sides: readonly Side[];
  readonly spectators: number;
}

/** Who is connected to one game on this node. A visitor may hold both seats, and a seat may have many tabs. */
export class Presence {
  private readonly holders = { adversary: new Set<Visitor>(), player: new Set<Visitor>() };
  private readonly watchers = new Set<Visitor>();

  /** Null when nobody is here. */
  get crowd(): Crowd | null {
    const sides = SIDES.filter((side) => this.holders[side].size > 0);
    const spectators = this.watchers.size;
    return sides.length + spectators > 0 ? { sides, spectators } : null;
  }

  sidesOf(visitor: Visitor): Side[] {
    return SIDES.filter((side) => this.holders[side].has(visitor));
  }

  /** Joining again never takes a seat away. */
  add(visitor: Visitor, side: Side | null): void {
    if (side) this.holders[side].add(visitor);
    if (this.sidesOf(visitor).length > 0) this.watchers.delete(visitor);
    else this.watchers.add(visitor);
  }

  remove(visitor: Visitor): void {
    for (const side of SIDES) this.holders[side].delete(visitor);
    this.watchers.delete(visitor);
  }
}
