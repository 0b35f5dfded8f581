// Arithmetic in the finite fields of up to 256 elements, by look-up tables that are built once for
// each field. Conway polynomials fix which integer stands for which element.

import { range } from '../base/arrays.ts';
import { fail, ok, type Result } from '../base/result.ts';

export const MAX_FIELD_ORDER = 256;

/** GF(p^degree). An element is the integer Σ c_i p^i of its coefficients. */
export interface Field {
  readonly q: number;
  readonly p: number;
  readonly degree: number;
  /** The Conway polynomial, lowest coefficient first. */
  readonly modulus: readonly number[];
  add(a: number, b: number): number;
  sub(a: number, b: number): number;
  neg(a: number): number;
  mul(a: number, b: number): number;
  div(a: number, b: number): number;
  /** A power of the primitive root of the modulus. */
  exp(power: number): number;
  /** The inverse of `exp`, for a non-zero element. */
  log(a: number): number;
}

/** The Conway polynomials of the proper prime powers, lowest coefficient first. */
const CONWAY: Readonly<Record<number, readonly number[]>> = {
  4: [1, 1, 1],
  8: [1, 1, 0, 1],
  16: [1, 1, 0, 0, 1],
  32: [1, 0, 1, 0, 0, 1],
  64: [1, 1, 0, 1, 1, 0, 1],
  128: [1, 1, 0, 0, 0, 0, 0, 1],
  256: [1, 0, 1, 1, 1, 0, 0, 0, 1],
  9: [2, 2, 1],
  27: [1, 2, 0, 1],
  81: [2, 0, 0, 2, 1],
  243: [1, 2, 0, 0, 0, 1],
  25: [2, 4, 1],
  125: [3, 3, 0, 1],
  49: [3, 6, 1],
  121: [2, 7, 1],
  169: [2, 12, 1],
};

/** The lowest `count` digits of a number, lowest first. */
export function digits(value: number, base: number, count: number): number[] {
  return range(count).map((place) => Math.floor(value / base ** place) % base);
}

export function fromDigits(places: readonly number[], base: number): number {
  return places.reduceRight((value, digit) => value * base + digit, 0);
}

/** 1, x, x², … modulo a polynomial, until they come back to 1. */
function powersOfRoot(p: number, modulus: readonly number[]): number[] {
  const degree = modulus.length - 1;
  const powers: number[] = [];
  let power = 1;
  do {
    powers.push(power);
    const shifted = [0, ...digits(power, p, degree)];
    const reduced = range(degree).map((i) => (shifted[i] + (p - shifted[degree]) * modulus[i]) % p);
    power = fromDigits(reduced, p);
  } while (power !== 1);
  return powers;
}

/** The Conway polynomial of a prime field: x − g, for the least primitive root g. */
function primeModulus(p: number): number[] {
  let root = 1;
  while (powersOfRoot(p, [p - root, 1]).length < p - 1) root++;
  return [p - root, 1];
}

function build(p: number, degree: number): Field {
  const q = p ** degree;
  const modulus = CONWAY[q] ?? primeModulus(p);
  const powers = powersOfRoot(p, modulus);
  const logs = new Uint8Array(q);
  powers.forEach((element, power) => (logs[element] = power));
  const sums = new Uint8Array(q * q);
  const products = new Uint8Array(q * q);
  const negatives = new Uint8Array(q);
  for (let a = 0; a < q; a++) {
    for (let b = 0; b < q; b++) {
      const higher = sums[Math.floor(a / p) * q + Math.floor(b / p)];
      sums[a * q + b] = higher * p + ((a + b) % p);
      if (sums[a * q + b] === 0) negatives[a] = b;
      if (a && b) products[a * q + b] = powers[(logs[a] + logs[b]) % (q - 1)];
    }
  }
  return {
    q,
    p,
    degree,
    modulus,
    add: (a, b) => sums[a * q + b],
    sub: (a, b) => sums[a * q + negatives[b]],
    neg: (a) => negatives[a],
    mul: (a, b) => products[a * q + b],
    div: (a, b) => products[a * q + powers[(q - 1 - logs[b]) % (q - 1)]],
    exp: (power) => powers[((power % (q - 1)) + q - 1) % (q - 1)],
    log: (a) => logs[a],
  };
}

const fields = new Map<number, Field>();

export function fieldOf(q: number): Result<Field, 'bad-field'> {
  if (!Number.isInteger(q) || q < 2 || q > MAX_FIELD_ORDER) {
    return fail('bad-field', `The field size must be a prime power from 2 to 256, not ${q}.`);
  }
  const known = fields.get(q);
  if (known) return ok(known);
  let p = 2;
  while (q % p) p++;
  const degree = Math.round(Math.log(q) / Math.log(p));
  if (p ** degree !== q) {
    return fail('bad-field', `There is no field with ${q} elements: ${q} is not a prime power.`);
  }
  const field = build(p, degree);
  fields.set(q, field);
  return ok(field);
}
