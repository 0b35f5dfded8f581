// Reads families of subspaces and sets of projective points from JSON.

import { fieldOf, type Field } from '../algebra/field.ts';
import { Span } from '../algebra/span.ts';
import type { Result } from '../base/result.ts';
import { counted } from '../base/words.ts';
import { MAX_COLUMNS, MAX_SYMBOLS } from '../codes/code.ts';
import type { SubspaceFamily } from '../constructions/aad.ts';
import type { Coordinates, VectorSpace } from '../constructions/cosets.ts';
import { pointKey, type PointSet } from '../constructions/points.ts';
import { orFailure, orRefuse, ReadFailure } from './read-failure.ts';

/** What was read from a text, with warnings where its writer may have meant something else. */
export interface WithWarnings<T> {
  readonly input: T;
  readonly warnings: readonly string[];
}

function refuseText(message: string): never {
  throw new ReadFailure('bad-text', message);
}

function shown(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  return value === undefined ? 'nothing' : JSON.stringify(value).slice(0, 20);
}

/**
 * Parses JSON, allowing for Python's syntax and a word processor's punctuation. The replacements
 * are safe because only the keys are strings.
 */
function parse(text: string): unknown {
  const json = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[ \t]*(#|\/\/|```).*$/gm, '')
    .replace(/\u2212/g, '-');
  try {
    return JSON.parse(json);
  } catch (error) {
    const brackets = json.replaceAll('(', '[').replaceAll(')', ']');
    try {
      return JSON.parse(brackets.replace(/['‘’“”]/g, '"').replace(/,(?=\s*[\]}])/g, ''));
    } catch {
      refuseText(`This is not JSON: ${(error as Error).message}.`);
    }
  }
}

function readHead(text: string, key: string): VectorSpace & { readonly items: unknown[] } {
  const parsed = text.trim() ? parse(text) : null;
  const { q, n, [key]: items } = Object(parsed) as Record<string, unknown>;
  const expected = (name: string, what: string, value: unknown): never =>
    refuseText(
      `Expected {"q": …, "n": …, "${key}": […]}, but found ${shown(value)} for "${name}", which must be ${what}.`,
    );
  if (typeof q !== 'number') return expected('q', 'the size of the field', q);
  const field = orRefuse(fieldOf(q));
  if (typeof n !== 'number' || !Number.isInteger(n) || n < 1) {
    return expected('n', 'a whole number from 1', n);
  }
  if (!Array.isArray(items)) return expected(key, 'a list', items);
  if (items.length === 0) refuseText(`The list of ${key} is empty.`);
  if (q ** n > MAX_SYMBOLS || items.length > MAX_COLUMNS) {
    const limits = `${MAX_SYMBOLS} vectors and ${MAX_COLUMNS} cosets`;
    throw new ReadFailure('too-large', `The code is too large: at most ${limits} fit.`);
  }
  return { field, n, items };
}

function readVector(field: Field, n: number, value: unknown, place: string): Coordinates {
  const needs = `${place} must be a list of ${counted(n, 'coordinate')}`;
  if (!Array.isArray(value)) refuseText(`${needs}, not ${shown(value)}.`);
  if (value.length !== n) refuseText(`${needs}, but it has ${value.length}.`);
  const { q, degree } = field;
  const least = degree === 1 ? 1 - q : 0;
  const bad = value.findIndex((x) => !Number.isInteger(x) || x < least || x >= q);
  if (bad < 0) return value.map((x: number) => (x + q) % q);
  refuseText(
    `${place}, coordinate ${bad + 1}: ${shown(value[bad])} is not in GF(${q}), whose entries run from 0 to ${q - 1}.`,
  );
}

/** `{q, n, subspaces}`. A member may be given by any vectors that span it. */
export function readSubspaces(text: string): Result<WithWarnings<SubspaceFamily>> {
  return orFailure(() => {
    const { field, n, items } = readHead(text, 'subspaces');
    const subspaces: Coordinates[][] = [];
    const warnings: string[] = [];
    for (const [i, item] of items.entries()) {
      const member = `Member ${i + 1}`;
      if (!Array.isArray(item) || !item.every(Array.isArray)) {
        refuseText(`${member} must be a list of vectors, such as [[1, 0, 0]].`);
      }
      const span = new Span(field, n);
      const basis: Coordinates[] = [];
      for (const [j, value] of item.entries()) {
        const vector = readVector(field, n, value, `${member}, vector ${j + 1}`);
        if (span.add(vector)) basis.push(vector);
      }
      if (basis.length === 0) {
        refuseText(`${member} is the zero subspace. A member needs dimension 1 or more.`);
      }
      if (basis.length < item.length) {
        warnings.push(
          `${member} has ${item.length} vectors, which span dimension ${basis.length}.`,
        );
      }
      subspaces.push(basis);
    }
    return { input: { q: field.q, n, subspaces }, warnings };
  });
}

/** `{q, n, points}`, in PG(n,q). */
export function readPoints(text: string): Result<WithWarnings<PointSet>> {
  return orFailure(() => {
    const { field, n, items } = readHead(text, 'points');
    const points: Coordinates[] = [];
    const numbers = new Map<string, number>();
    for (const [i, item] of items.entries()) {
      const point = readVector(field, n + 1, item, `Point ${i + 1} of PG(${n},${field.q})`);
      if (!point.some(Boolean)) {
        refuseText(`Point ${i + 1} is the zero vector, which is no projective point.`);
      }
      const key = pointKey(field, point);
      if (numbers.has(key)) {
        refuseText(
          `Points ${numbers.get(key)} and ${i + 1} are the same projective point: one is a multiple of the other.`,
        );
      }
      numbers.set(key, i + 1);
      points.push(point);
    }
    return { input: { q: field.q, n, points }, warnings: [] };
  });
}
