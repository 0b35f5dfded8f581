import type { Budget } from '../../budget.ts';

/** The size of one solver's tables, and how many states they hold. */
export class Memory {
  bytes = 0;
  states = 0;

  /** A zeroed array, if the budget has room for it. */
  allocate(length: number, budget: Budget): Int32Array {
    budget.hold(this.bytes + 4 * length);
    this.bytes += 4 * length;
    return new Int32Array(length);
  }

  /** A copy of the array with twice the room. */
  double(array: Int32Array, budget: Budget): Int32Array {
    const larger = this.allocate(2 * array.length, budget);
    larger.set(array);
    this.release(array);
    return larger;
  }

  release(array: Int32Array): void {
    this.bytes -= array.byteLength;
  }
}
