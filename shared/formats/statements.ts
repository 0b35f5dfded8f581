// Finds what the text around a matrix states about its field: the size, and the defining
// polynomial.

import { digits, fieldOf, type Field } from '../algebra/field.ts';
import { range } from '../base/arrays.ts';
import { namesIn, termsOf } from './entry.ts';
import { orRefuse, quoted, refuse } from './read-failure.ts';
import { lineAt } from './source.ts';

/** A statement that the field has q elements. q is NaN if the size cannot be read. */
interface Statement {
  readonly q: number;
  readonly line: number;
}

const ORDER = String.raw`\{?(\w{1,9})(?:(?: ?\^ ?|\*\*)\{?(\w{1,9}))?`;
const FIELDS = [
  String.raw`\b(?:GF|FiniteField|GaloisField)\}? ?(?:\\left)?\( ?(?:order ?= ?)?${ORDER}(?: ?, ?(\d)\b)?`,
  String.raw`(?:\bG?F\}{0,2}_|\bGF ?(?=\d)|\bgf\((?=\d)|\b[oO]ver F(?=\d))${ORDER}`,
  String.raw`\b(?:q|order|[fF]ield)["']? ?(?::=|[=:]) ?["']?(?=\d)${ORDER}`,
  String.raw`\b[fF]ield (?:in \w+ )?of (?:size|order) ${ORDER}`,
].map((pattern) => new RegExp(pattern, 'g'));
const RESIDUES =
  /(?:\b(?:Zmod|Integers|IntegerModRing|ZmodnZ)\(|\bmod(?:ulo)? |\bZ\}?_\{?)(\d{1,9})\b/g;
/** Matches the base field of a polynomial ring, which is not the field of the matrix. */
const BASE = /(?:PolynomialRing|polygen|Indeterminate|\bX)\( ?GF\(\d+\)|GF\(\d+\)\[/g;
const EXTENSION = /\bext ?<[^|\n]{1,30}\| ?(\d\b)?|\.extension\((\d\b)?/;
const OCTAVE = /\bgf ?\(\s*(?:§|[A-Za-z]\w{0,30})\s*(?:, ?(\w{1,9}) ?(?:, ?([^)\n]{1,60}))?)?\)/;
/** The polynomials that gf(x, m) uses, as bits. For m = 6 and 7 they are not Conway's. */
const OCTAVE_MODULI = [0, 3, 7, 11, 19, 37, 67, 137, 285];

const MONOMIAL = String.raw`(?:(?:\d{1,3} ?\*? ?)?(?:\\[a-z]{2,7}|\$\.1|alpha|omega|\p{L}\d?)(?:(?:\^|\*\*)\{?\d{1,3}\}?)?|\d{1,3})`;
const SUM = `${MONOMIAL}(?: ?[-+] ?${MONOMIAL}){0,12}`;
const POLYNOMIAL = new RegExp(
  `(?:^|[^\\p{L}\\d\\\\^])(${SUM})(?: ?==? ?(-?${SUM}))?(?![\\p{L}\\d])`,
  'gu',
);
const MENTIONS_MODULUS =
  /modulus|irreducible|prim\w{0,6}[ _]?p(?:oly|\()|(?:defining|field|minimal) ?poly|Root\(|\bext ?<|\.extension\(/i;
const CODE_POLYNOMIAL = /(?:generator|check) poly|\b[gh]\(\w\) ?=/i;

/** A number, or a name that the text sets to one. */
function valueOf(word: string, text: string): number {
  if (/^\d/.test(word)) return Number(word);
  return Number(new RegExp(`\\b${word} ?:?= ?(\\d+) ?(?:[;,]|$)`, 'm').exec(text)?.[1]);
}

/** Each different field that a text names. */
export function statedFields(whole: string): Statement[] {
  const text = whole.replace(BASE, '');
  const found = new Map<number, number>();
  const note = (q: number, index: number): void => {
    if (!found.has(q)) found.set(q, lineAt(text, index));
  };
  for (const pattern of FIELDS) {
    for (const match of [...text.matchAll(pattern)].slice(0, 100)) {
      const [, base, power, degree] = match;
      note(valueOf(base, text) ** valueOf(power ?? degree ?? '1', text), match.index);
    }
  }
  for (const { 1: size, index } of [...text.matchAll(RESIDUES)].slice(0, 100)) {
    const field = fieldOf(Number(size));
    if (!field.ok || field.value.degree > 1) {
      refuse(
        lineAt(text, index),
        `the integers modulo ${size} are not a field of up to 256 elements`,
      );
    }
    note(Number(size), index);
  }
  const octave = OCTAVE.exec(text);
  if (octave) note(2 ** valueOf(octave[1] ?? '1', text), octave.index);
  const adjective = /\b(ter|quater)nary\b/i.exec(text);
  if (adjective && found.size === 0) note(adjective[1].length === 3 ? 3 : 4, adjective.index);
  const extension = EXTENSION.exec(text);
  if (extension) {
    const p = Number(/(?:GF|FiniteField)\((\d+)\)/.exec(whole)?.[1]);
    const degree = extension[1] ?? extension[2] ?? /[a-z]\^(\d)/.exec(text)?.[1];
    const base = fieldOf(p);
    const q = base.ok && base.value.degree === 1 ? p ** Number(degree) : NaN;
    return [{ q, line: lineAt(text, extension.index) }];
  }
  if (found.size > 1) found.delete(NaN);
  return [...found].map(([q, line]) => ({ q, line }));
}

/** The coefficients of each polynomial or equation in one variable on a line, lowest first. */
function polynomialsOn(text: string, { p, degree }: Field): number[][] {
  const found: number[][] = [];
  for (const [, left, right = '0'] of text.matchAll(POLYNOMIAL)) {
    const sides = [termsOf(left) ?? [], termsOf(right) ?? []];
    const [terms, others] = new Set(namesIn(sides.flat())).size > 1 ? [sides[1], []] : sides;
    const all = [...terms, ...others.map((term) => ({ ...term, coefficient: -term.coefficient }))];
    const top = Math.max(...all.map(({ power }) => power));
    if (new Set(namesIn(all)).size !== 1 || top !== degree) continue;
    if (all.filter(({ coefficient }) => coefficient).length < 2) continue;
    const coefficients = new Array<number>(top + 1).fill(0);
    for (const { coefficient, power } of all) coefficients[power] += coefficient;
    found.push(coefficients.map((each) => ((each % p) + p) % p));
  }
  const list = /modulus ?= ?\[([\d, ]+)\]/.exec(text)?.[1];
  if (list) found.push(list.split(',').map(Number));
  const packed =
    /(?:poly(?:nomial)?|modulus) ?[=:]? ?(0x[\da-f]+|0b[01]+|\d+)\b(?! ?[-+*^a-z])/i.exec(text);
  if (packed && Number(packed[1]) < p ** (degree + 1))
    found.push(digits(Number(packed[1]), p, degree + 1));
  return found;
}

/** The first root of an irreducible polynomial. The others give the same code, up to an automorphism. */
function rootOf(field: Field, coefficients: readonly number[], line: number): number {
  const { p, q, degree, add, mul, exp } = field;
  const isRoot = (x: number): boolean =>
    coefficients.reduceRight((sum, c) => add(mul(sum, x), c % p), 0) === 0;
  const generates = (i: number): boolean =>
    range(degree - 1).every((d) => exp(i * p ** (d + 1)) !== exp(i));
  const power = range(q - 1).find((i) => generates(i) && isRoot(exp(i)));
  if (power !== undefined && coefficients.length === degree + 1 && coefficients[degree])
    return exp(power);
  refuse(
    line,
    `the polynomial is not irreducible of degree ${degree}, so it does not define GF(${q})`,
  );
}

/** A root, in the project's field, of the polynomial by which the text defines that field. */
export function statedRoot(text: string, field: Field): { root: number; line: number } | null {
  if (field.degree === 1) return null;
  const roots: { root: number; line: number }[] = [];
  let mentionLine = 0;
  for (const [i, each] of text.split('\n').entries()) {
    if (!each || CODE_POLYNOMIAL.test(each)) continue;
    if (MENTIONS_MODULUS.test(each) && !/conway|\| ?\d ?>|extension\(\d/i.test(each))
      mentionLine ||= i + 1;
    for (const found of polynomialsOn(each, field)) {
      roots.push({ root: rootOf(field, found, i + 1), line: i + 1 });
    }
  }
  const octave = OCTAVE.exec(text);
  if (octave && roots.length === 0) {
    const line = lineAt(text, octave.index);
    const given = octave[2]?.trim();
    let bits = OCTAVE_MODULI[field.degree];
    if (given) bits = /^\w+$/.test(given) ? valueOf(given, text) : NaN;
    if (!(bits < 2 * field.q))
      refuse(line, `${quoted(given ?? '')} is no polynomial for this field`);
    return { root: rootOf(field, digits(bits, 2, field.degree + 1), line), line };
  }
  const other = roots.find(({ root }) => root !== roots[0].root);
  if (other) refuse(other.line, `this polynomial differs from the one on line ${roots[0].line}`);
  if (mentionLine && roots.length === 0) {
    refuse(
      mentionLine,
      `the field's polynomial cannot be read. Write it out, of degree ${field.degree}`,
    );
  }
  return roots[0] ?? null;
}

/** The field among those stated and the one asked for, or undefined if there is neither. */
export function chosenField(stated: readonly Statement[], asked?: number): Field | undefined {
  const [first, second] = stated;
  if (asked !== undefined && (!first || stated.some(({ q }) => q === asked || Number.isNaN(q)))) {
    return orRefuse(fieldOf(asked));
  }
  if (!first) return undefined;
  if (Number.isNaN(first.q))
    refuse(first.line, 'the size of the field cannot be told', 'needs-field');
  const field = orRefuse(fieldOf(first.q), first.line);
  if (asked !== undefined) {
    refuse(
      first.line,
      `the text states GF(${first.q}), but the field given is GF(${asked})`,
      'bad-field',
    );
  }
  if (!second) return field;
  const cause = `GF(${second.q}) is stated here, and GF(${first.q}) on line ${first.line}`;
  refuse(second.line, cause, 'needs-field');
}
