// Settles the field of a raw matrix, and turns its entries into elements of that field. Entries
// written for another defining polynomial are converted to the Conway polynomial, which all fields
// here use.

import { digits, fieldOf, type Field } from '../algebra/field.ts';
import { range } from '../base/arrays.ts';
import { isUsualRoot, namesIn, termsOf, type Term } from './entry.ts';
import type { RawMatrix, Spelling } from './raw-matrix.ts';
import { orRefuse, quoted, ReadFailure, refuse, type ReadError } from './read-failure.ts';
import { chosenField, statedFields, statedRoot } from './statements.ts';

/** What a text says beside its matrix. */
export interface Notes {
  readonly around: string;
  readonly comments: string;
  /** Both, line by line. */
  readonly all: string;
}

interface Entry extends Spelling {
  readonly terms: readonly Term[];
}

const GENERATOR =
  /^(?:[\w$]+\.(?:[01]\b|gen\(|primitive_element|multiplicative_generator)|Primitive(?:Element|Root)|Roots?\(|\w+\(\))/;
const ALGEBRA_SYSTEMS = ['sage', 'magma', 'gap'];

function refuseEntry({ line, entry }: Spelling, why: string, code: ReadError = 'bad-text'): never {
  throw new ReadFailure(code, `Line ${line}, entry ${entry}: ${why}.`);
}

function parsed(spelling: Spelling): Entry {
  const { text } = spelling;
  const terms = termsOf(text);
  if (terms) return { ...spelling, terms };
  const cause = /^0\d+$/.test(text)
    ? 'may be one entry or several. Put a space between all entries of a row, or between none'
    : 'is not a whole number or an element of a field';
  refuseEntry(spelling, text ? `${quoted(text)} ${cause}` : 'the entry is missing');
}

/** The entries, with a name that the text sets to GAP's Z(q) replaced by it. One other name may remain. */
function entriesOf(spellings: readonly Spelling[], notes: string): Entry[] {
  const entries = spellings.map(parsed);
  const named = entries.filter(({ terms }) => namesIn(terms).length > 0);
  if (named.length === 0) return entries;
  const [name] = namesIn(named[0].terms);
  const escaped = name.replace(/[$.]/g, '\\$&');
  const setting = new RegExp(`(?:^|[\\s;])${escaped} ?:?= ?([^;\\n]{1,60})`)
    .exec(notes)?.[1]
    .trim();
  const declared = isUsualRoot(name) || setting || new RegExp(`[<'"]${escaped}[>'"]`).test(notes);
  const unknownName = declared
    ? named.find(({ terms }) => namesIn(terms).some((n) => n !== name))
    : named[0];
  if (unknownName)
    refuseEntry(unknownName, `${quoted(unknownName.text)} is not an element of a field`);
  if (!setting || (GENERATOR.test(setting) && !/^[^(]*(?:\([^)]*\))?\^/.test(setting)))
    return entries;
  const [value, ...more] = termsOf(setting) ?? [];
  if (typeof value?.base !== 'number' || value.coefficient !== 1 || more.length > 0) {
    refuseEntry(named[0], `${name} is set to ${quoted(setting)}, and nothing is evaluated`);
  }
  const replaced = (term: Term): Term =>
    term.base === name ? { ...term, base: value.base, power: term.power * value.power } : term;
  return entries.map((entry) => ({ ...entry, terms: entry.terms.map(replaced) }));
}

/** The least field that holds every Z(q), since GAP writes each entry in its own smallest field. */
function gapField(entries: readonly Entry[]): Field | undefined {
  let field: Field | undefined;
  for (const entry of entries) {
    for (const { base } of entry.terms) {
      if (typeof base !== 'number') continue;
      const own = orRefuse(fieldOf(base), entry.line);
      const step: number = field?.degree ?? 1;
      if (field && field.p !== own.p)
        refuseEntry(entry, `Z(${base}) is not in GF(${field.q})`, 'bad-matrix');
      let degree = step;
      while (degree % own.degree) degree += step;
      field = orRefuse(fieldOf(own.p ** degree), entry.line);
    }
  }
  return field;
}

function fieldFor(entries: readonly Entry[], notes: Notes, asked?: number): Field {
  const inText = statedFields(notes.around);
  const stated = inText.length > 0 ? inText : statedFields(notes.comments);
  const field = chosenField(stated, asked) ?? gapField(entries);
  if (field) return field;
  const other = entries.find(
    ({ terms: [term] }) => term.base || ![0, 1].includes(term.coefficient),
  );
  if (!other) return orRefuse(fieldOf(2));
  const shown = other.terms[0].base ? quoted(other.text) : other.text;
  refuseEntry(other, `${shown} is not 0 or 1, and no field is stated`, 'needs-field');
}

/** Whether MatrixMarket's integers are exponents, as they are over an extension field by default. */
function holdsExponents(matrix: RawMatrix, { comments }: Notes, field: Field): boolean {
  if (matrix.notation !== 'matrixmarket' || /MatrixMarket[ \w]{0,30}pattern/i.test(comments))
    return false;
  if (/VectorInt|AdditiveInt/.test(comments)) return false;
  if (field.degree === 1) return /PowerInt/.test(comments);
  if (/skew-/i.test(comments)) refuse(1, 'a skew-symmetric matrix of exponents is not read');
  if (!/Field:/.test(comments)) {
    matrix.warnings.push(
      'The entries were read as exponents of a primitive element, with -1 for zero.',
    );
  }
  return true;
}

/** The field of a raw matrix, and the element that each cell number stands for. */
export function valuesOf(
  matrix: RawMatrix,
  notes: Notes,
  asked?: number,
): { field: Field; values: Uint8Array } {
  const factor = matrix.factor ? [{ text: matrix.factor, line: matrix.lines[0], entry: 1 }] : [];
  const entries = entriesOf([...matrix.spellings, ...factor], notes.around);
  const field = fieldFor(entries, notes, asked);
  const { q, p, degree, add, mul, exp, log } = field;
  const stated = statedRoot(notes.all, field);
  const root = stated?.root ?? exp(1);
  const power = (i: number): number => exp(log(root) * i);
  const exponents = holdsExponents(matrix, notes, field);
  const named = entries.find(({ terms }) => namesIn(terms).length > 0);
  const system = ALGEBRA_SYSTEMS.includes(matrix.notation);
  // Beside a named root, and in an algebra system, 2 means 1 + 1 and not the element that is
  // numbered 2.
  const symbolic = system || entries.some(({ terms }) => terms[0].base !== undefined);
  if (stated && root !== exp(1)) {
    matrix.warnings.push(
      `The entries were converted from the polynomial on line ${stated.line} to Conway's.`,
    );
    const primitive = new Set(range(q - 1).map(power)).size === q - 1;
    if (!primitive && (exponents || (matrix.notation === 'galois' && named?.text.includes('α')))) {
      refuse(stated.line, 'the entries are powers, but this polynomial is not primitive');
    }
  } else if (named && !stated && q > 4 && !system && matrix.notation !== 'galois') {
    matrix.warnings.push(`${namesIn(named.terms)[0]} was read as a root of the Conway polynomial.`);
  }
  if (matrix.notation === 'alist' && degree > 1) {
    matrix.warnings.push('The entries of the alist were read as coefficients, not as exponents.');
  }

  const outside = (entry: Entry, why = ''): never =>
    refuseEntry(entry, `${entry.text} is not in GF(${q})${why}`, 'bad-matrix');
  const termValue = (entry: Entry, { coefficient, base, power: i }: Term): number => {
    if (Math.abs(coefficient) >= p && degree > 1) {
      const why = `${entry.text} is ambiguous in GF(${q}). Write it with the field's generator`;
      refuseEntry(entry, why, 'bad-matrix');
    }
    if (Math.abs(coefficient) >= p) outside(entry, `, whose entries run from 0 to ${q - 1}`);
    const scalar = (coefficient + p) % p;
    if (base === undefined) return scalar;
    if (typeof base === 'number') {
      const own = orRefuse(fieldOf(base), entry.line);
      if (own.p !== p || degree % own.degree) outside(entry);
      return mul(scalar, exp((i * (q - 1)) / (base - 1)));
    }
    if (degree === 1 || (base.startsWith('~') && q !== 4)) outside(entry);
    return mul(scalar, power(base.startsWith('~') ? 2 * i : i));
  };
  const valueOf = (entry: Entry): number => {
    const [{ coefficient: number }] = entry.terms;
    if (exponents && !symbolic) {
      if (number < -1 || number >= q) outside(entry, `, whose exponents run from -1 to ${q - 2}`);
      return number < 0 ? 0 : power(number);
    }
    if (symbolic || degree === 1 || (number === -1 && p > 2)) {
      return entry.terms.reduce((sum, term) => add(sum, termValue(entry, term)), 0);
    }
    if (number < 0 || number >= q) outside(entry, `, whose entries run from 0 to ${q - 1}`);
    return digits(number, p, degree).reduce((sum, digit, i) => add(sum, mul(digit, power(i))), 0);
  };
  const values = entries.map(valueOf);
  const scale = matrix.factor ? values[values.length - 1] : 1;
  return { field, values: Uint8Array.from([0, ...values], (value) => mul(value, scale)) };
}
