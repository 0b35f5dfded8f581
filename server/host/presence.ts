import { SIDES, type Side } from '../../shared/game/move.ts';
import type { Visitor } from './services.ts';

/** Who is connected to one game. A visitor may hold both seats, and a seat may have many tabs. */
export class Presence {
  private readonly holders = { adversary: new Set<Visitor>(), player: new Set<Visitor>() };
  private readonly watchers = new Set<Visitor>();

  get spectators(): number {
    return this.watchers.size;
  }

  isPresent(side: Side): boolean {
    return this.holders[side].size > 0;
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
