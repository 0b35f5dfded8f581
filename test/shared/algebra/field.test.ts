import { describe, expect, test } from 'vitest';
import { fieldOf } from '../../../shared/algebra/field.ts';
import { oneTo, range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';

const PRIMES = oneTo(256).filter((p) => oneTo(p).filter((d) => p % d === 0).length === 2);
const ORDERS = PRIMES.flatMap((p) => oneTo(8).map((e) => ({ p, e, q: p ** e }))).filter(
  ({ q }) => q <= 256,
);

/** Polynomials over GF(p) modulo a monic f, lowest coefficient first, by long multiplication. */
function quotientRing(p: number, f: number[]) {
  const e = f.length - 1;
  const reduce = (a: number[]) => {
    const rest = [...a];
    while (rest.length > e) {
      const top = rest.pop()!;
      for (const i of range(e)) rest[rest.length - e + i] += (p - (top % p)) * f[i];
    }
    return range(e).map((i) => (rest[i] ?? 0) % p);
  };
  const times = (a: number[], b: number[]) => {
    const product = Array(2 * e).fill(0);
    a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
    return reduce(product);
  };
  const powers = [reduce([1])];
  while (powers.length < p ** e) powers.push(times(powers.at(-1)!, reduce([0, 1])));
  return { times, powers };
}

/**
 * The first primitive polynomial, in the order of its coefficients with alternating signs, such
 * that the norm of its root to each subfield is a root of that subfield's own.
 */
function conway(p: number, e: number): number[] {
  const q = p ** e;
  for (const number of range(q)) {
    const digit = (i: number) => Math.floor(number / p ** i) % p;
    const f = [...range(e).map((i) => ((e - i) % 2 ? (p - digit(i)) % p : digit(i))), 1];
    const { powers } = quotientRing(p, f);
    if (powers.findIndex((power, i) => i > 0 && `${power}` === `${powers[0]}`) !== q - 1) continue;
    const compatible = (d: number) => {
      const norm = (q - 1) / (p ** d - 1);
      const terms = conway(p, d).map((c, i) => powers[(norm * i) % (q - 1)].map((x) => c * x));
      return range(e).every((j) => terms.reduce((sum, term) => sum + term[j], 0) % p === 0);
    };
    if (
      oneTo(e - 1)
        .filter((d) => e % d === 0)
        .every(compatible)
    )
      return f;
  }
  throw new Error(`No Conway polynomial for ${q}`);
}

test('there is a field for each prime power up to 256, and for nothing else', () => {
  const accepted = [-2, 2.5, NaN, ...range(600)].filter((q) => fieldOf(q).ok);
  expect(accepted).toEqual(ORDERS.map(({ q }) => q).sort((a, b) => a - b));
  expect(accepted).toHaveLength(70);
});

describe.each(ORDERS)('GF($q)', ({ p, e, q }) => {
  const field = unwrap(fieldOf(q));
  const { add, sub, neg, mul, div, exp, log } = field;
  const elements = range(q);
  const failing = (law: (a: number, b: number) => boolean) =>
    elements.filter((a) => !elements.every((b) => law(a, b)));

  test('is the polynomials modulo the Conway polynomial', () => {
    const modulus = conway(p, e);
    expect(field).toMatchObject({ q, p, degree: e, modulus });
    const { times } = quotientRing(p, modulus);
    const polys = elements.map((a) => range(e).map((i) => Math.floor(a / p ** i) % p));
    const number = (poly: number[]) => poly.reduce((sum, c, i) => sum + (c % p) * p ** i, 0);
    expect(
      failing((a, b) => add(a, b) === number(polys[a].map((c, i) => c + polys[b][i]))),
    ).toEqual([]);
    // Distributivity, below, carries this from the powers of x to all elements.
    const basis = range(e).map((i) => p ** i);
    expect(
      elements.filter((a) => basis.some((b) => mul(a, b) !== number(times(polys[a], polys[b])))),
    ).toEqual([]);
  });

  test('obeys the field axioms', () => {
    expect(failing((a, b) => add(a, b) === add(b, a) && mul(a, b) === mul(b, a))).toEqual([]);
    expect(failing((a, b) => add(sub(a, b), b) === a && (!b || mul(div(a, b), b) === a))).toEqual(
      [],
    );
    expect(
      elements.filter((a) => add(a, neg(a)) || mul(a, 1) !== a || (a && exp(log(a)) !== a)),
    ).toEqual([]);
    // A law that holds for each generator in the third place holds for their sums and products.
    for (const c of new Set([exp(1), ...range(e).map((i) => p ** i)])) {
      expect(failing((a, b) => add(add(a, b), c) === add(a, add(b, c)))).toEqual([]);
      expect(failing((a, b) => mul(mul(a, b), c) === mul(a, mul(b, c)))).toEqual([]);
      expect(failing((a, b) => mul(a, add(b, c)) === add(mul(a, b), mul(a, c)))).toEqual([]);
    }
  });
});
