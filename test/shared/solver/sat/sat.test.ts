import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oneTo, range } from '../../../../shared/base/arrays.ts';
import { attempt, Meter } from '../../../../shared/base/meter.ts';
import { seeded, shuffled } from '../../../../shared/base/random.ts';
import { Sat } from '../../../../shared/solver/sat/sat.ts';
import { runs } from '../../../fixtures/random-codes.ts';

const satisfies = (clause, isTrue) =>
  clause.some((literal) => isTrue(Math.abs(literal)) === literal > 0);

/** Whether unit propagation finds a conflict once every literal of the lemma is false. */
function follows(clauses, lemma) {
  const isFalse = new Set(lemma);
  for (let size = -1; size < isFalse.size;) {
    size = isFalse.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !isFalse.has(literal));
      if (open.length === 0) return true;
      if (open.length === 1) isFalse.add(-open[0]);
    }
  }
  return false;
}

function expectProof(sat: Sat, added: Map<number, number[]>) {
  const { given, lemmas } = sat.proof();
  const clauses = given.map((number) => added.get(number));
  expect(clauses).not.toContain(undefined);
  for (const lemma of [...lemmas, []]) {
    expect(follows(clauses, lemma), `lemma ${lemma}`).toBe(true);
    clauses.push([...lemma]);
  }
}

test('agrees with brute force as clauses are added, and proves its no', () => {
  const property = fc.property(
    fc.noBias(fc.integer({ min: 1, max: 12 })),
    fc.nat(),
    (variables, seed) => {
      const random = seeded(seed);
      const sat = new Sat(variables);
      const added = new Map();
      let models = range(2 ** variables);
      while (models.length > 0) {
        const size = random() < 0.03 ? 1 : 3 + Math.floor(2 * random());
        const clause = shuffled(oneTo(variables), random)
          .slice(0, size)
          .map((variable) => (random() < 0.5 ? variable : -variable));
        added.set(sat.add(clause), clause);
        models = models.filter((bits) => satisfies(clause, (v) => Boolean((bits >> (v - 1)) & 1)));
        if (models.length > 0 && random() < 0.8) continue;
        const bits = sat.solve(new Meter())?.reduce((all, v) => all | (1 << (v - 1)), 0);
        expect(models.length > 0 ? models.includes(bits!) : bits === undefined).toBe(true);
      }
      expectProof(sat, added);
    },
  );
  fc.assert(property, runs(200));
});

test('proves that 7 pigeons need more than 6 holes, though stopped again and again', () => {
  const holes = 6;
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole;
  const clauses = range(holes + 1).flatMap((pigeon) => [
    oneTo(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) =>
      oneTo(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]),
    ),
  ]);
  const sat = new Sat(holes * (holes + 1));
  const added = new Map(clauses.map((clause) => [sat.add(clause), clause]));
  let stops = 0;
  while (attempt(() => sat.solve(new Meter({ steps: 5000 }))) === undefined) stops++;
  expect(stops).toBeGreaterThan(1);
  expect(sat.solve(new Meter())).toBeNull();
  expectProof(sat, added);
});
