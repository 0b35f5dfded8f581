import { digits } from '../../algebra/field.ts';
import { unitVector } from '../../algebra/span.ts';
import { oneTo, range } from '../../base/arrays.ts';
import type { LinearCode } from '../../codes/code.ts';
import { popcount, setBit, type Mask, type SetSystem } from './system.ts';

const MOST_MESSAGES = 4096;
const MOST_BLOCKERS = 64;

/** Every non-zero message up to scaling, or just the unit vectors where those are too many. */
function messages({ field: { q }, k }: LinearCode): ArrayLike<number>[] {
  if (q ** k > MOST_MESSAGES) return range(k).map((i) => unitVector(k, i));
  return oneTo(q ** k - 1)
    .map((number) => digits(number, q, k))
    .filter((message) => message.find(Boolean) === 1);
}

/**
 * The supports of the lightest codewords. If message a has a_i ≠ 0, every recovery set for i meets
 * the support of aG, so its free columns bound how many more such requests can be served.
 */
export class Blockers {
  private readonly masks: Int32Array;
  /** For each blocker, the requests that it blocks. */
  private readonly blocked: number[][];

  constructor(private readonly system: SetSystem) {
    const { code } = system.instance;
    const { field } = code;
    const all = messages(code).map((message) => {
      const requests = range(code.k).filter((i) => message[i]);
      const mask = system.mask();
      system.pools.forEach((pool, index) => {
        const column = code.columns[pool[0] - 1];
        const entry = requests.reduce(
          (sum, i) => field.add(sum, field.mul(message[i], column[i])),
          0,
        );
        if (entry) for (let i = 0; i < pool.length; i++) setBit(mask, 0, system.offsets[index] + i);
      });
      return { requests, mask, weight: system.count(mask) };
    });
    const kept = all.sort((a, b) => a.weight - b.weight).slice(0, MOST_BLOCKERS);
    this.masks = Int32Array.from(kept.flatMap(({ mask }) => [...mask]));
    this.blocked = kept.map(({ requests }) => requests);
  }

  /** False if some request cannot be served `count` times from the free columns. */
  allow(free: Mask, count: number): boolean {
    for (let i = 0; i < this.blocked.length; i++) if (this.room(free, i) < count) return false;
    return true;
  }

  /** False if the batch, given as a count for each request, cannot be served. */
  allowBatch(free: Mask, counts: Int32Array): boolean {
    for (let i = 0; i < this.blocked.length; i++) {
      let room = this.room(free, i);
      for (const request of this.blocked[i]) room -= counts[request];
      if (room < 0) return false;
    }
    return true;
  }

  private room(free: Mask, blocker: number): number {
    const { words } = this.system;
    let room = 0;
    for (let w = 0; w < words; w++) room += popcount(free[w] & this.masks[blocker * words + w]);
    return room;
  }
}
