// A table with one row for each family of at most t active sets (a history, in Definition IV.8 of
// the paper). The key is the family's least image under the code's symmetries, padded with zeros
// and followed by its size. Families therefore share a row only if a symmetry maps one to the
// other, and such families have the same winner and distance.

import type { Meter } from '../../base/meter.ts';
import type { Symmetry } from './symmetry.ts';
import type { SetSystem } from './system.ts';
import { StateTable } from './table.ts';

export class FamilyTable extends StateTable {
  private readonly key: Int32Array;

  /** `keyAt` is the number of fields that the caller stores in each row, before the key. */
  constructor(
    system: SetSystem,
    private readonly symmetry: Symmetry,
    private readonly t: number,
    private readonly keyAt: number,
    meter: Meter,
  ) {
    super(t + 1, keyAt, system.memory, meter);
    this.key = new Int32Array(t + 1);
  }

  /** The row of the first `size` sets of a family, in any order. */
  rowOf(family: ArrayLike<number>, size: number, meter: Meter): number {
    const { key, t } = this;
    meter.spend(16 + size * (1 + (this.symmetry.group.length >> 1)));
    this.symmetry.leastFamily(family, size, key, meter);
    for (let i = size; i < t; i++) key[i] = 0;
    key[t] = size;
    return this.row(key, meter);
  }

  sizeAt(row: number): number {
    return this.cells[row + this.keyAt + this.t];
  }

  /** Writes the family of a row, and gives its size. */
  read(row: number, into: Int32Array): number {
    const size = this.sizeAt(row);
    for (let i = 0; i < size; i++) into[i] = this.cells[row + this.keyAt + i];
    return size;
  }
}

/** Swaps a set to the end of a family, so that the sets before it are the family without it. */
export function swapToEnd(family: Int32Array, size: number, index: number): void {
  const set = family[index];
  family[index] = family[size - 1];
  family[size - 1] = set;
}
