// Decides the `batch` level (Definition III.3 of the paper), and the `pir` level, which asks the
// same only of batches that repeat one symbol.
//
// It goes through the batches of t requests, and looks for disjoint sets for each by depth-first
// search. A batch is skipped if a symmetry maps it to an earlier one, since both or neither can be
// served. A branch is cut only if counting shows that too few columns are left, or if the same
// state has already failed with at least the same choice of sets.

import type { ColumnSet } from '../../algebra/column-set.ts';
import { oneTo } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { batches } from '../../game/legal.ts';
import type { CodewordBounds } from '../search/codeword-bounds.ts';
import type { Symmetry } from '../search/symmetry.ts';
import type { Mask, SetSystem } from '../search/system.ts';
import { StateTable } from '../search/table.ts';

type Batches = Generator<number[], undefined>;

/** The progress through the batches of one size, kept so that an interrupted search can resume. */
interface Scan {
  readonly rest: Batches;
  /** The first batch not known to have a service; undefined once all are. */
  batch: number[] | undefined;
}

/** The batches of t requests that a level must serve. */
export function* batchesOf(level: 'pir' | 'batch', k: number, t: number): Batches {
  if (level === 'batch') yield* batches(k, t);
  else for (const symbol of oneTo(k)) yield new Array<number>(t).fill(symbol);
}

export class BatchSearch {
  private readonly scans = new Map<string, Scan>();

  constructor(
    private readonly system: SetSystem,
    private readonly symmetry: Symmetry,
    private readonly codewordBounds: CodewordBounds,
  ) {}

  /** A batch of t symbols that has no service, or null if there is none. */
  counterexample(level: 'pir' | 'batch', t: number, meter: Meter): number[] | null {
    const repeated = level === 'batch' ? this.counterexample('pir', t, meter) : null;
    if (repeated) return repeated;
    const scan = this.scan(level, t);
    for (; scan.batch; scan.batch = scan.rest.next().value) {
      meter.spend(8 * t * (1 + this.symmetry.group.length));
      if (this.isLeastInOrbit(scan.batch) && !this.pack(scan.batch, meter)) return scan.batch;
    }
    return null;
  }

  /** A set for each symbol of the batch, in its order, or null if it has no service. */
  service(batch: readonly number[], meter: Meter): ColumnSet[] | null {
    const packed = this.pack(batch, meter);
    if (!packed) return null;
    const busy = new Set<number>();
    return batch.map((symbol) => {
      const columns = this.system.columnsOf(packed[symbol - 1].splice(0, 1)[0], busy);
      for (const column of columns) busy.add(column);
      return columns;
    });
  }

  private scan(level: 'pir' | 'batch', t: number): Scan {
    const known = this.scans.get(level + t);
    if (known) return known;
    const rest = batchesOf(level, this.system.lists.length, t);
    const scan = { rest, batch: rest.next().value };
    this.scans.set(level + t, scan);
    return scan;
  }

  private isLeastInOrbit(batch: readonly number[]): boolean {
    return this.symmetry.group.every(({ requests }) => {
      const image = batch.map((symbol) => requests[symbol - 1] + 1).sort((a, b) => a - b);
      const at = image.findIndex((symbol, i) => symbol !== batch[i]);
      return at < 0 || image[at] > batch[at];
    });
  }

  /**
   * The sets that serve each request, or null if the batch has no service. Sets of at most two
   * columns are tried first, because they often suffice and are much quicker to search.
   */
  private pack(batch: readonly number[], meter: Meter): number[][] | null {
    return this.packUpTo(2, batch, meter) ?? this.packUpTo(Infinity, batch, meter);
  }

  private packUpTo(size: number, batch: readonly number[], meter: Meter): number[][] | null {
    const { system, codewordBounds } = this;
    const { lists, sizes, words } = system;
    const counts = new Int32Array(lists.length);
    for (const symbol of batch) counts[symbol - 1]++;
    const requests = [...new Set(batch)]
      .map((symbol) => symbol - 1)
      .sort((a, b) => counts[b] - counts[a]);
    const order = requests.flatMap((request) => new Array<number>(counts[request]).fill(request));
    const chosen = lists.map((): number[] => []);
    const masks = batch.map(() => system.mask());
    const key = new Int32Array(words + 1);
    // A state's field is one more than the least `from` at which it failed.
    const failed = new StateTable(words + 1, 1, system.memory, meter);

    // Equal requests take their sets in list order, so `from` is where this one starts looking.
    function serve(free: Mask, depth: number, from: number): boolean {
      if (depth === order.length) return true;
      meter.spend(16 + 8 * requests.length);
      const request = order[depth];
      const list = lists[request];
      let available = system.count(free);
      for (const other of requests)
        if (other !== request) available -= system.need(free, other, counts[other]);
      if (system.need(free, request, counts[request], from) > available) return false;
      if (!codewordBounds.allowBatch(free, counts)) return false;
      key.set(free);
      key[words] = depth;
      const row = failed.row(key, meter);
      if (failed.cells[row] && from >= failed.cells[row] - 1) return false;
      const left = counts[request]--;
      let index = from;
      for (
        ;
        index < list.length && sizes[list[index]] <= Math.min(size, available / left);
        index++
      ) {
        if (!system.fits(free, list[index])) continue;
        system.take(free, list[index], masks[depth]);
        if (!serve(masks[depth], depth + 1, left > 1 ? index : 0)) continue;
        chosen[request].unshift(list[index]);
        return true;
      }
      meter.spend((index - from) >> 2);
      counts[request]++;
      failed.cells[row] = from + 1;
      return false;
    }

    try {
      return serve(system.full, 0, 0) ? chosen : null;
    } finally {
      failed.release();
    }
  }
}
