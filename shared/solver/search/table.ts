// The hash table in which the searches store what they know about each state, and the accounting of
// its memory. It uses linear probing in flat arrays, compares whole keys and never evicts a row, so
// a collision cannot confuse two states. The memory limit is checked before a table grows, so a
// table is still intact after that limit is reached.

import type { Meter } from '../../base/meter.ts';

/** The size of one solver's tables, and how many states they hold. */
export class Memory {
  bytes = 0;
  states = 0;

  /** A zeroed array. Throws if it would exceed the memory limit. */
  allocate(length: number, meter: Meter): Int32Array {
    meter.hold(this.bytes + 4 * length);
    this.bytes += 4 * length;
    return new Int32Array(length);
  }

  /** A copy of the array that is twice as long. */
  double(array: Int32Array, meter: Meter): Int32Array {
    const larger = this.allocate(2 * array.length, meter);
    larger.set(array);
    this.release(array);
    return larger;
  }

  release(array: Int32Array): void {
    this.bytes -= array.byteLength;
  }
}

const FIRST_ROWS = 16;

/**
 * Each row of `cells` is `fields` numbers for the caller, then the key. A row is identified by its
 * offset, which never changes. `cells` is replaced as the table grows, so read it again after any
 * call that may add a row.
 */
export class StateTable {
  cells: Int32Array;
  /** Row offsets plus one, by hash; 0 is an empty slot. */
  private slots: Int32Array;
  private end = 0;
  private readonly stride: number;

  constructor(
    private readonly keyWords: number,
    private readonly fields: number,
    private readonly memory: Memory,
    meter: Meter,
  ) {
    this.stride = keyWords + fields;
    this.cells = memory.allocate(FIRST_ROWS * this.stride, meter);
    this.slots = memory.allocate(2 * FIRST_ROWS, meter);
  }

  /** The row of the key. A new row has all its fields zero. */
  row(key: Int32Array, meter: Meter): number {
    if (this.end === this.cells.length) this.grow(meter);
    const { cells, slots, keyWords, fields } = this;
    let slot = this.slotOf(key, 0);
    for (; slots[slot]; slot = (slot + 1) & (slots.length - 1)) {
      const row = slots[slot] - 1;
      let word = 0;
      while (word < keyWords && cells[row + fields + word] === key[word]) word++;
      if (word === keyWords) return row;
    }
    const row = this.end;
    for (let word = 0; word < keyWords; word++) cells[row + fields + word] = key[word];
    slots[slot] = row + 1;
    this.end += this.stride;
    this.memory.states++;
    return row;
  }

  /** Stops counting the table against the memory limit. The table must not be used again. */
  release(): void {
    this.memory.release(this.cells);
    this.memory.release(this.slots);
  }

  private slotOf(words: Int32Array, from: number): number {
    let hash = 0;
    for (let i = from; i < from + this.keyWords; i++) {
      hash = Math.imul(hash ^ words[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    return (hash ^ (hash >>> 16)) & (this.slots.length - 1);
  }

  private grow(meter: Meter): void {
    meter.hold(this.memory.bytes + 2 * (this.cells.byteLength + this.slots.byteLength));
    this.cells = this.memory.double(this.cells, meter);
    this.memory.release(this.slots);
    const slots = (this.slots = this.memory.allocate(2 * this.slots.length, meter));
    for (let row = 0; row < this.end; row += this.stride) {
      let slot = this.slotOf(this.cells, row + this.fields);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = row + 1;
    }
  }
}
