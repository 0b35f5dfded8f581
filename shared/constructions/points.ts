// Sets of projective points, and the (m,L) that follows from how many of them lie on one line.

import { fieldOf, type Field } from '../algebra/field.ts';
import { Meter } from '../base/meter.ts';
import { unwrap } from '../base/result.ts';
import type { SubspaceFamily } from './aad.ts';
import type { Coordinates } from './cosets.ts';

/** Distinct points of PG(n,q), each as n + 1 homogeneous coordinates. */
export interface PointSet {
  readonly q: number;
  readonly n: number;
  readonly points: readonly Coordinates[];
}

export interface PointMeasure {
  readonly m: number;
  /** r − 1, but 1 for a lone point, since every service excludes itself. */
  readonly L: number;
  /** The least r for which the set is r-line-evasive. */
  readonly r: number;
  /** r points, counted from 1, that lie on one line. */
  readonly line: readonly number[];
}

/** The same text for all non-zero multiples of a vector. */
export function pointKey(field: Field, vector: Coordinates): string {
  const lead = vector.find(Boolean) ?? 1;
  return vector.map((x) => field.div(x, lead)).join();
}

/** The one-dimensional subspaces that the points stand for. Their code is the code of the points. */
export function pointSubspaces({ q, n, points }: PointSet): SubspaceFamily {
  return { q, n: n + 1, subspaces: points.map((point) => [point]) };
}

export function measurePoints({ q, n, points }: PointSet, meter = new Meter()): PointMeasure {
  const field = unwrap(fieldOf(q));
  let line = [1];
  for (const [i, centre] of points.entries()) {
    meter.spend(points.length * n);
    const lead = centre.findIndex(Boolean);
    // A line through the centre is identified by its one point whose coordinate `lead` is zero.
    const lines = new Map<string, number[]>();
    for (let j = i + 1; j < points.length; j++) {
      const factor = field.div(points[j][lead], centre[lead]);
      const foot = points[j].map((x, place) => field.sub(x, field.mul(factor, centre[place])));
      const key = pointKey(field, foot);
      const through = [...(lines.get(key) ?? [i + 1]), j + 1];
      lines.set(key, through);
      if (through.length > line.length) line = through;
    }
  }
  return { m: points.length, L: Math.max(1, line.length - 1), r: line.length, line };
}
