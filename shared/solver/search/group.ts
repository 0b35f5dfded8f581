import { oneTo, range } from '../../base/arrays.ts';
import { attempt, type Meter } from '../../base/meter.ts';
import { columnKind, direction } from './pools.ts';
import type { SetSystem } from './system.ts';

/** A relabelling that leaves the game as it is: where each request and each pool goes. */
export interface Automorphism {
  readonly requests: readonly number[];
  readonly pools: readonly number[];
}

/** Past this order, comparing a state with all its images costs more than it saves. */
const MOST_ELEMENTS = 400;
const STEPS = 3_000_000;

/**
 * Ways to permute and scale the rows that map the pools onto themselves, fixing the first `fixed`
 * rows. Rows are placed one by one, as long as the columns cut down to them still match. Null if
 * there are too many.
 */
function stabiliser(system: SetSystem, fixed: number, meter: Meter): Automorphism[] | null {
  const { instance, pools } = system;
  const { field, k, columns } = instance.code;
  const vectors = pools.map(([column]) => columns[column - 1]);
  const tags = pools.map((pool) => `${pool.length} ${columnKind(instance, pool[0])} `);
  const rows: number[] = [];
  const scales: number[] = [];
  const found = new Map<string, Automorphism>();

  const cut = (from: readonly number[], by: readonly number[]): string[] =>
    vectors.map(
      (vector, pool) =>
        tags[pool] +
        direction(
          field,
          from.map((row, i) => field.mul(vector[row], by[i])),
        ),
    );
  const wanted = range(k + 1).map((size) => cut(range(size), range(size).fill(1)));
  const sorted = wanted.map((keys) => keys.slice().sort().join());

  function place(): boolean {
    const depth = rows.length;
    meter.spend(pools.length * (depth + 20));
    const keys = cut(rows, scales);
    if (keys.slice().sort().join() !== sorted[depth]) return true;
    if (depth === k) {
      const images = keys.map((key) => wanted[k].indexOf(key));
      found.set(images.join(), {
        requests: range(k).map((row) => rows.indexOf(row)),
        pools: images,
      });
      return found.size <= MOST_ELEMENTS;
    }
    for (const row of depth < fixed ? [depth] : range(k).filter((each) => !rows.includes(each))) {
      for (const scale of depth < Math.max(fixed, 1) ? [1] : oneTo(field.q - 1)) {
        rows.push(row);
        scales.push(scale);
        if (!place()) return false;
        rows.pop();
        scales.pop();
      }
    }
    return true;
  }

  return place() ? [...found.values()] : null;
}

/** A group of symmetries of the game, the identity left out: all of them, if they are few enough. */
export function automorphisms(system: SetSystem, meter: Meter): Automorphism[] {
  const { k } = system.instance.code;
  // The tables that move a mask grow with the square of its length.
  if (system.words > 2) return [];
  let best: Automorphism[] = [];
  for (let fixed = 0; fixed < Math.min(k, 8) && best.length === 0; fixed++) {
    best = attempt(() => stabiliser(system, fixed, meter.part(STEPS))) ?? [];
  }
  meter.check();
  return best.filter(({ pools }) => pools.some((image, pool) => image !== pool));
}
