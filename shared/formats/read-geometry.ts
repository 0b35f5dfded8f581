// Reads families of subspaces and sets of projective points from JSON.

import { fieldOf, type Field } from '../algebra/field.ts';
import { Span } from '../algebra/span.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { counted } from '../base/words.ts';
import { MAX_COLUMNS, MAX_SYMBOLS } from '../codes/code.ts';
import type { SubspaceFamily } from '../constructions/aad.ts';
import type { Coordinates, VectorSpace } from '../constructions/cosets.ts';
import { pointKey, type PointSet } from '../constructions/points.ts';

/** What was read from a text, with warnings where its writer may have meant something else. */
export interface WithWarnings<T> {
  readonly input: T;
  readonly warnings: readonly string[];
}

function shown(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  return value === undefined ? 'nothing' : JSON.stringify(value).slice(0, 20);
}

/**
 * Parses JSON, allowing for Python's syntax and a word processor's punctuation. The replacements
 * are safe because only the keys are strings.
 */
function parse(text: string): Result<unknown> {
  const json = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[ \t]*(#|\/\/|```).*$/gm, '')
    .replace(/\u2212/g, '-');
  try {
    return ok(JSON.parse(json));
  } catch (error) {
    const brackets = json.replaceAll('(', '[').replaceAll(')', ']');
    try {
      return ok(JSON.parse(brackets.replace(/['‘’“”]/g, '"').replace(/,(?=\s*[\]}])/g, '')));
    } catch {
      return fail('bad-text', `This is not JSON: ${(error as Error).message}.`);
    }
  }
}

function readHead(text: string, key: string): Result<VectorSpace & { readonly items: unknown[] }> {
  const parsed = text.trim() ? parse(text) : ok(null);
  if (!parsed.ok) return parsed;
  const { q, n, [key]: items } = Object(parsed.value) as Record<string, unknown>;
  const expected = (name: string, what: string, value: unknown): Result<never> =>
    fail(
      'bad-text',
      `Expected {"q": …, "n": …, "${key}": […]}, but found ${shown(value)} for "${name}", which must be ${what}.`,
    );
  if (typeof q !== 'number') return expected('q', 'the size of the field', q);
  const field = fieldOf(q);
  if (!field.ok) return field;
  if (typeof n !== 'number' || !Number.isInteger(n) || n < 1) {
    return expected('n', 'a whole number from 1', n);
  }
  if (!Array.isArray(items)) return expected(key, 'a list', items);
  if (items.length === 0) return fail('bad-text', `The list of ${key} is empty.`);
  if (q ** n > MAX_SYMBOLS || items.length > MAX_COLUMNS) {
    const limits = `${MAX_SYMBOLS} vectors and ${MAX_COLUMNS} cosets`;
    return fail('too-large', `The code is too large: at most ${limits} fit.`);
  }
  return ok({ field: field.value, n, items });
}

function readVector(field: Field, n: number, value: unknown, place: string): Result<Coordinates> {
  const needs = `${place} must be a list of ${counted(n, 'coordinate')}`;
  if (!Array.isArray(value)) return fail('bad-text', `${needs}, not ${shown(value)}.`);
  if (value.length !== n) return fail('bad-text', `${needs}, but it has ${value.length}.`);
  const { q, degree } = field;
  const least = degree === 1 ? 1 - q : 0;
  const bad = value.findIndex((x) => !Number.isInteger(x) || x < least || x >= q);
  if (bad < 0) return ok(value.map((x: number) => (x + q) % q));
  return fail(
    'bad-text',
    `${place}, coordinate ${bad + 1}: ${shown(value[bad])} is not in GF(${q}), whose entries run from 0 to ${q - 1}.`,
  );
}

/** `{q, n, subspaces}`. A member may be given by any vectors that span it. */
export function readSubspaces(text: string): Result<WithWarnings<SubspaceFamily>> {
  const head = readHead(text, 'subspaces');
  if (!head.ok) return head;
  const { field, n, items } = head.value;
  const subspaces: Coordinates[][] = [];
  const warnings: string[] = [];
  for (const [i, item] of items.entries()) {
    const member = `Member ${i + 1}`;
    if (!Array.isArray(item) || !item.every(Array.isArray)) {
      return fail('bad-text', `${member} must be a list of vectors, such as [[1, 0, 0]].`);
    }
    const span = new Span(field, n);
    const basis: Coordinates[] = [];
    for (const [j, value] of item.entries()) {
      const vector = readVector(field, n, value, `${member}, vector ${j + 1}`);
      if (!vector.ok) return vector;
      if (span.add(vector.value)) basis.push(vector.value);
    }
    if (basis.length === 0) {
      return fail(
        'bad-text',
        `${member} is the zero subspace. A member needs dimension 1 or more.`,
      );
    }
    if (basis.length < item.length) {
      warnings.push(`${member} has ${item.length} vectors, which span dimension ${basis.length}.`);
    }
    subspaces.push(basis);
  }
  return ok({ input: { q: field.q, n, subspaces }, warnings });
}

/** `{q, n, points}`, in PG(n,q). */
export function readPoints(text: string): Result<WithWarnings<PointSet>> {
  const head = readHead(text, 'points');
  if (!head.ok) return head;
  const { field, n, items } = head.value;
  const points: Coordinates[] = [];
  const numbers = new Map<string, number>();
  for (const [i, item] of items.entries()) {
    const point = readVector(field, n + 1, item, `Point ${i + 1} of PG(${n},${field.q})`);
    if (!point.ok) return point;
    if (!point.value.some(Boolean)) {
      return fail('bad-text', `Point ${i + 1} is the zero vector, which is no projective point.`);
    }
    const key = pointKey(field, point.value);
    if (numbers.has(key)) {
      return fail(
        'bad-text',
        `Points ${numbers.get(key)} and ${i + 1} are the same projective point: one is a multiple of the other.`,
      );
    }
    numbers.set(key, i + 1);
    points.push(point.value);
  }
  return ok({ input: { q: field.q, n, points }, warnings: [] });
}
