// Computes the distance in the asynchronous game: the number of moves in which the adversary wins
// against the longest defence.
//
// It is a minimax search with iterative deepening, in which a move is a request or a finish. A win
// within some number of moves is also a win within more, so each family stores the most moves that
// it is known to survive and the fewest known to beat it. The online search gives two shortcuts.
// The adversary wins if requests alone win in time. It cannot win if the free columns serve,
// online, as many requests as fit in the moves, because the player can then ignore every finish.

import type { Meter } from '../../base/meter.ts';
import { FamilyTable, swapToEnd } from '../search/families.ts';
import type { Symmetry } from '../search/symmetry.ts';
import type { Mask, SetSystem } from '../search/system.ts';
import type { OnlineSearch } from './online.ts';

/** A family's fields: the most moves it survives, and the fewest that beat it (0 if unknown). */
const SURVIVES = 0;
const BEATEN = 1;

export class DistanceSearch {
  private readonly table: FamilyTable;
  /** Scratch space for each number of moves left. */
  private readonly frames: { readonly family: Int32Array; readonly free: Mask }[] = [];

  constructor(
    private readonly system: SetSystem,
    symmetry: Symmetry,
    private readonly online: OnlineSearch,
    private readonly t: number,
    meter: Meter,
  ) {
    this.table = new FamilyTable(system, symmetry, t, 2, meter);
  }

  /** The distance from a family that is known to be lost. It would not end on a safe one. */
  distance(active: readonly number[], meter: Meter): number {
    let moves = 1;
    while (!this.beats(active, active.length, moves, meter)) moves++;
    return moves;
  }

  /** Whether the adversary beats the first `size` sets of a family within so many moves. */
  beats(active: ArrayLike<number>, size: number, moves: number, meter: Meter): boolean {
    if (moves <= 0) return false;
    const row = this.table.rowOf(active, size, meter);
    const { cells } = this.table;
    if (moves <= cells[row + SURVIVES]) return false;
    if (cells[row + BEATEN] && moves >= cells[row + BEATEN]) return true;
    const beaten = this.search(row, moves, meter);
    // The search may have come back to this family with fewer moves, and won already.
    const known = this.table.cells[row + BEATEN];
    if (!beaten || !known || moves < known)
      this.table.cells[row + (beaten ? BEATEN : SURVIVES)] = moves;
    return beaten;
  }

  private search(row: number, moves: number, meter: Meter): boolean {
    const { system, online, t } = this;
    const { family, free } = (this.frames[moves] ??= {
      family: new Int32Array(t),
      free: system.mask(),
    });
    const size = this.table.read(row, family);
    const slots = t - size;
    system.freeAfter(family, size, free);
    if (!online.holds(free, Math.min(slots, moves), meter)) return true;
    // Each request beyond the open slots needs a finish first, so at most (moves + slots) / 2
    // requests fit in the moves.
    if (moves <= slots + 1 || online.holds(free, (moves + slots) >> 1, meter)) return false;
    for (let i = 0; i < size; i++) {
      swapToEnd(family, size, i);
      const beaten = this.beats(family, size - 1, moves - 1, meter);
      swapToEnd(family, size, i);
      if (beaten) return true;
    }
    if (slots === 0) return false;
    return system.lists.some((list) => {
      meter.spend(list.length >> 3);
      return list.every((id) => {
        family[size] = id;
        return !system.fits(free, id) || this.beats(family, size + 1, moves - 1, meter);
      });
    });
  }
}
