import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { fieldOf } from '../../../shared/algebra/field.ts';
import { spanOf } from '../../../shared/algebra/span.ts';
import { range } from '../../../shared/base/arrays.ts';
import { pick, seeded, shuffled } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import type { LinearCode } from '../../../shared/codes/code.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
import {
  measureSubspaces,
  subspaceCode,
  subspaceViolations,
} from '../../../shared/constructions/aad.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { vectorsOf } from '../../../shared/constructions/cosets.ts';
import { evasivePoints } from '../../../shared/constructions/evasive.ts';
import { identityColumns } from '../../../shared/constructions/families.ts';
import { measurePoints, pointSubspaces } from '../../../shared/constructions/points.ts';
import { readPoints, readSubspaces } from '../../../shared/formats/read-geometry.ts';
import { measureServices } from '../../../shared/solver/menus/structure.ts';
import FAMILIES from '../../fixtures/aad.json' with { type: 'json' };

const counted = (code: LinearCode) => measureServices(code.n, recoverySets(code, 'simple'));

describe('AAD families', () => {
  test.each(FAMILIES)('$name', ({ family, expect: expected }) => {
    const { input } = unwrap(readSubspaces(JSON.stringify(family)));
    const { n, k } = unwrap(subspaceCode(input));
    const { m, L } = measureSubspaces(input);
    expect({ n, k, m, L, t: Math.ceil(m / L) }).toEqual(expected);
  });

  test('the least L is that of the definition, and the code does no worse', () => {
    const random = seeded('families');
    for (let round = 0; round < 80; round++) {
      const [q, n] = pick(
        [
          [2, 3],
          [2, 4],
          [3, 3],
          [4, 2],
        ],
        random,
      );
      const field = unwrap(fieldOf(q));
      const vectors = vectorsOf({ field, n }).slice(1);
      const spanning = range(pick([1, 3, 6], random)).map(() =>
        range(pick([1, 1, 1, 2, 3], random)).map(() => pick(vectors, random)),
      );
      const { input } = unwrap(readSubspaces(JSON.stringify({ q, n, subspaces: spanning })));
      const members = input.subspaces;
      const span = (list) => spanOf(field, n, list);
      const overlaps = members.map(
        (u) => members.filter((w) => span([...u, ...w]).rank < u.length + w.length).length,
      );
      // v + U meets W just when v lies in U + W.
      const met = (u, v) => members.flatMap((w, j) => (span([...u, ...w]).has(v) ? [j + 1] : []));
      const cosets = members.flatMap((u) =>
        vectors.filter((v) => !span(u).has(v)).map((v) => met(u, v).length),
      );
      const measure = measureSubspaces(input);
      const { m, L, coset } = measure;
      expect(L).toBe(Math.max(...overlaps, ...cosets));
      if (coset) expect(coset.meets).toEqual(met(members[coset.member - 1], coset.vector));
      expect(subspaceViolations(input, measure, L).aadStar).toEqual([]);
      expect(subspaceViolations(input, measure, L - 1).aadStar).not.toEqual([]);
      const structure = counted(unwrap(subspaceCode(input)));
      expect(structure.m).toBe(m);
      expect(structure.L).toBeLessThanOrEqual(L);
    }
  });

  test.each([
    [FAMILIES[0].family, 1, [[], [], []]],
    [FAMILIES[1].family, 1, [['coset'], ['coset'], ['coset']]],
    [FAMILIES[3].family, 2, [['dimensions', 'not-skew'], ['dimensions'], []]],
    [
      { q: 2, n: 3, subspaces: [[[1, 0, 0]], [[1, 0, 0]]] },
      1,
      [['not-skew'], ['overlap'], ['overlap']],
    ],
    [{ q: 2, n: 2, subspaces: [[[1, 0]], [[0, 1]]] }, 1, [['small-space'], [], []]],
  ])('tells the three kinds apart, case %#', (family, L, expected) => {
    const faults = Object.values(subspaceViolations(family, measureSubspaces(family), L));
    expect(faults.map((list) => list.map(({ fault }) => fault))).toEqual(expected);
  });
});

test('the least r of a point set is that of its fullest line, and L is r − 1', () => {
  const random = seeded('points');
  for (let round = 0; round < 40; round++) {
    const [q, n] = pick(
      [
        [2, 3],
        [3, 2],
        [4, 2],
        [5, 1],
      ],
      random,
    );
    const field = unwrap(fieldOf(q));
    const all = vectorsOf({ field, n: n + 1 }).filter((v) => v.find(Boolean) === q - 1);
    const points = shuffled(all, random).slice(0, pick([1, 2, 4, 9], random));
    const rank = (list) => spanOf(field, n + 1, list).rank;
    const sizes = points.flatMap((a) =>
      points.map((b) => points.filter((c) => rank([a, b, c]) === rank([a, b])).length),
    );
    const { r, L, line } = measurePoints({ q, n, points });
    expect(r).toBe(Math.max(...sizes));
    expect(rank(line.map((i) => points[i - 1]))).toBe(Math.min(2, r));
    expect(L).toBe(measureSubspaces(pointSubspaces({ q, n, points })).L);
  }
});

describe('evasive-Q-N', () => {
  test.each([
    [3, 2, 2],
    [8, 2, 2],
    [9, 2, 2],
    [16, 2, 2],
    [3, 3, 2],
    [4, 3, 2],
    [7, 3, 2],
    [4, 4, 3],
    [5, 4, 3],
    [4, 5, 3],
  ])('q = %i, n = %i gives q^(n−1) points, at most %i on a line', (q, n, r) => {
    const points = evasivePoints({ field: unwrap(fieldOf(q)), n });
    expect(measurePoints({ q, n, points })).toMatchObject({ m: q ** (n - 1), r });
  });

  test.each([
    [3, 2],
    [4, 2],
    [5, 2],
    [3, 3],
    [4, 3],
  ])('evasive-%i-%i has the parameters of the theorem', (q, n) => {
    const code = unwrap(namedCode(`evasive-${q}-${n}`));
    expect(code.columns.slice(0, code.k)).toEqual(identityColumns(code.k));
    expect(code).toMatchObject({ n: q ** (n + 1) + q ** (2 * n - 1), k: q ** (n + 1) });
    expect(counted(code)).toMatchObject({ m: q ** (n - 1), L: 1 });
  });

  test.each([
    ['3-2', '248b2d02fa4c5f0a'],
    ['9-2', '6b11c640cbcc97df'],
    ['3-3', 'e354e2793eff3c99'],
    ['4-3', '01dcfc588f827cbb'],
    ['5-3', '664d815860e333c4'],
    ['4-4', '21a78cb1c9be4d1c'],
  ])('the matrix of evasive-%s never changes', (name, hash) => {
    const bytes = Buffer.concat(unwrap(namedCode(`evasive-${name}`)).columns);
    expect(createHash('sha256').update(bytes).digest('hex').slice(0, 16)).toBe(hash);
  });

  test.each([
    ['2-2', 'bad-parameter'],
    ['3-4', 'bad-parameter'],
    ['3-1', 'bad-parameter'],
    ['6-2', 'bad-field'],
    ['17-2', 'too-large'],
    [`5-${'9'.repeat(400)}`, 'too-large'],
  ])('refuses bad name %#', (name, code) => {
    expect(namedCode(`evasive-${name}`)).toMatchObject({ error: { code } });
  });
});

describe('reading', () => {
  test('takes Python spelling, and −1 in a prime field', () => {
    const { input } = unwrap(readPoints("# a point\n{'q': 5, 'n': 1, 'points': [(1.0, −1),]}"));
    expect(input).toEqual({ q: 5, n: 1, points: [[1, 4]] });
  });

  test.each([
    [readPoints, '{"q":3,"n":1,"points":[[1,2],[2,1]]}', /Points 1 and 2 are the same/],
    [readPoints, '{"q":3,"n":1,"points":[[0,0]]}', /Point 1 is the zero vector/],
    [readPoints, '{"q":3,"n":2,"points":[[1,0]]}', /3 coordinates, but it has 2/],
    [readPoints, '{"q":4,"n":1,"points":[[1,-1]]}', /coordinate 2: -1 is not in GF\(4\)/],
    [readPoints, '{"q":6,"n":1,"points":[[1,0]]}', /not a prime power/],
    [readSubspaces, '{"q":2,"n":2,"subspaces":[[[0,0]]]}', /Member 1 is the zero subspace/],
    [readSubspaces, '{"q":2,"n":2,"subspaces":[[1,0]]}', /list of vectors/],
    [readSubspaces, '{"q":2,"n":2,"subspaces":[]}', /empty/],
    [readSubspaces, '{"q":2,"n":1e9,"subspaces":[[]]}', /too large/],
    [readSubspaces, '{"q":2,"n":2,"points":[]}', /nothing for "subspaces"/],
    [readSubspaces, '{"q":', /not JSON/],
  ])('refuses bad text %#', (read, text, message) => {
    expect(read(text)).toMatchObject({ error: { message: expect.stringMatching(message) } });
  });
});
