// Almost affinely disjoint (AAD) families of subspaces. An L-AAD* family with m members gives a
// code with an (m,L) structure (Theorem III.8). The conditions are numbered as in the paper.

import { digits, fieldOf } from '../algebra/field.ts';
import { range } from '../base/arrays.ts';
import { Meter } from '../base/meter.ts';
import { unwrap, type Result } from '../base/result.ts';
import type { LinearCode } from '../codes/code.ts';
import { cosetCode, cosetsOf, type Coordinates } from './cosets.ts';

/** A multiset of non-zero subspaces of GF(q)^n, each given by a basis. */
export interface SubspaceFamily {
  readonly q: number;
  readonly n: number;
  readonly subspaces: readonly (readonly Coordinates[])[];
}

/** A member, and the others that share a non-zero vector with it. Members count from 1. */
export interface Overlap {
  readonly member: number;
  readonly meets: readonly number[];
}

/** The coset vector + member, with the vector outside the member, and the members that it meets. */
export interface CrowdedCoset extends Overlap {
  readonly vector: Coordinates;
}

export interface SubspaceMeasure {
  readonly m: number;
  /** The least L from 1 for which this is an L-AAD* family. */
  readonly L: number;
  /** The worst case of condition 1*. */
  readonly overlap: Overlap;
  /** The worst case of condition 2, or null if every member is the whole space. */
  readonly coset: CrowdedCoset | null;
}

export function subspaceCode({ q, n, subspaces }: SubspaceFamily): Result<LinearCode, 'too-large'> {
  return cosetCode({ field: unwrap(fieldOf(q)), n }, subspaces);
}

/**
 * Finds the least L of a family of subspaces. It visits every vector of the space, so the family's
 * code must be within the size limits.
 */
export function measureSubspaces(
  { q, n, subspaces }: SubspaceFamily,
  meter = new Meter(),
): SubspaceMeasure {
  const space = { field: unwrap(fieldOf(q)), n };
  const cosets = subspaces.map((basis) => {
    meter.spend(q ** n * n);
    return cosetsOf(space, basis);
  });
  // The members that hold each vector. Zero is left out: it is in all of them.
  const holders = range(q ** n).map((): number[] => []);
  cosets.forEach(([own], i) => own.forEach((vector) => vector && holders[vector].push(i + 1)));
  let overlap: Overlap = { member: 1, meets: [] };
  let coset: CrowdedCoset | null = null;
  for (const [i, ofMember] of cosets.entries()) {
    const member = i + 1;
    for (const [place, vectors] of ofMember.entries()) {
      const met = vectors.flatMap((vector) => holders[vector]);
      meter.spend(1 + met.length);
      const meets = [...new Set(met)].filter((other) => other !== member).sort((a, b) => a - b);
      if (place === 0) {
        if (meets.length > overlap.meets.length) overlap = { member, meets };
      } else if (!coset || meets.length > coset.meets.length) {
        coset = { member, vector: digits(vectors[0], q, n), meets };
      }
    }
  }
  const L = Math.max(overlap.meets.length + 1, coset?.meets.length ?? 0);
  return { m: subspaces.length, L, overlap, coset };
}

type FamilyKind = 'aad' | 'aadPrime' | 'aadStar';

export type SubspaceViolation =
  | ({ readonly fault: 'overlap' | 'not-skew' } & Overlap)
  | ({ readonly fault: 'coset' } & CrowdedCoset)
  | { readonly fault: 'dimensions'; readonly member: number; readonly dimensions: [number, number] }
  | { readonly fault: 'small-space'; readonly dimension: number };

/** Why a family is not L-AAD, L-AAD′ or L-AAD*. An empty list means that it is of that kind. */
export function subspaceViolations(
  { n, subspaces }: SubspaceFamily,
  { overlap, coset }: SubspaceMeasure,
  L: number,
): Record<FamilyKind, SubspaceViolation[]> {
  const dimension = subspaces[0].length;
  const odd = subspaces.findIndex((basis) => basis.length !== dimension);
  const aadStar: SubspaceViolation[] = [];
  if (overlap.meets.length > L - 1) aadStar.push({ fault: 'overlap', ...overlap });
  if (coset && coset.meets.length > L) aadStar.push({ fault: 'coset', ...coset });
  const aadPrime = [...aadStar];
  if (odd >= 0) {
    const dimensions: [number, number] = [dimension, subspaces[odd].length];
    aadPrime.push({ fault: 'dimensions', member: odd + 1, dimensions });
  }
  const aad = aadPrime.filter(({ fault }) => fault !== 'overlap');
  if (overlap.meets.length > 0) aad.push({ fault: 'not-skew', ...overlap });
  if (odd < 0 && n < 2 * dimension + 1) aad.push({ fault: 'small-space', dimension });
  return { aad, aadPrime, aadStar };
}
