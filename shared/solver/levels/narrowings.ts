import { columnSet } from '../../algebra/column-set.ts';
import { range } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import type { IndexedSets } from '../menus/indexed-sets.ts';
import type { Searches } from './searches.ts';

/** Where a symmetry sends each column; a column that is left out stays. */
type Shuffle = ReadonlyMap<number, number>;

const MOST_CYCLIC_GROUPS = 8;

/** Some groups of symmetries, each by its generators: the whole group, and a choice of subgroups. */
function subgroups({ system: { pools }, symmetry }: Searches): Shuffle[][] {
  const rotate = (pool: readonly number[]): [number, number][] =>
    pool.map((column, i) => [column, pool[(i + 1) % pool.length]]);
  const withinPools = pools.filter((pool) => pool.length > 1).map((pool) => new Map(rotate(pool)));
  const allAtOnce = new Map(pools.flatMap(rotate));
  const betweenPools = symmetry.group.map(
    (image) =>
      new Map(
        pools.flatMap((pool, p) => pool.map((column, i) => [column, pools[image.pools[p]][i]])),
      ),
  );
  const cyclic = betweenPools.slice(0, MOST_CYCLIC_GROUPS).map((each) => [each]);
  return [betweenPools, ...cyclic, []].flatMap((group) => [
    [...group, ...withinPools],
    [...group, allAtOnce],
    group,
  ]);
}

/** For each set, the number of its orbit. Orbits count from 1, in the order of their first sets. */
function orbitsOf(images: readonly (readonly number[])[], sets: number): number[] {
  const orbits = range(sets).fill(0);
  let count = 0;
  for (const first of range(sets)) {
    if (orbits[first]) continue;
    const orbit = new Set([first]);
    count++;
    for (const set of orbit) {
      orbits[set] = count;
      for (const image of images) orbit.add(image[set]);
    }
  }
  return orbits;
}

/**
 * Ways to narrow a choice of sets, narrowest first: to those up to some size, in whole orbits. Each
 * gives a variable for each of the smallest sets.
 */
export function narrowings(indexed: IndexedSets, searches: Searches, meter: Meter): number[][] {
  const { sets } = indexed;
  const moved = new Map<Shuffle, number[]>();
  function imagesUnder(shuffle: Shuffle): number[] {
    meter.spend(sets.length * (moved.has(shuffle) ? 1 : 20));
    const images =
      moved.get(shuffle) ??
      sets.map((set) =>
        indexed.indexOf(columnSet(set.map((column) => shuffle.get(column) ?? column))),
      );
    moved.set(shuffle, images);
    return images;
  }
  const ends = [...new Set(sets.map((set) => set.length))].map(
    (size) => sets.findLastIndex((set) => set.length === size) + 1,
  );
  const ways = new Map<string, { variables: number[]; count: number }>();
  for (const group of subgroups(searches)) {
    const orbits = orbitsOf(group.map(imagesUnder), sets.length);
    for (const end of ends) {
      const variables = orbits.slice(0, end);
      const count = new Set(variables).size;
      if (count < sets.length) ways.set(`${end}/${count}`, { variables, count });
    }
  }
  return [...ways.values()].sort((a, b) => a.count - b.count).map(({ variables }) => variables);
}
