// Reads a code from text in any supported notation, in three steps. source.ts separates the
// comments from the rest. The reader for the notation finds each matrix as a `RawMatrix` of
// unparsed entries. Then values.ts settles the field, and the element that each entry stands for.

import { fieldOf, type Field } from '../algebra/field.ts';
import { Span } from '../algebra/span.ts';
import { range } from '../base/arrays.ts';
import type { Result } from '../base/result.ts';
import { listed } from '../base/words.ts';
import { codeFromColumns, type LinearCode } from '../codes/code.ts';
import { readAlist } from './alist.ts';
import { readBrackets } from './brackets.ts';
import { readDocument } from './json.ts';
import { readLatex } from './latex.ts';
import { readMarket } from './market.ts';
import { generatorFor, PARITY_WARNING } from './parity.ts';
import { readPlain } from './plain.ts';
import type { FoundMatrices, Notation, RawMatrix } from './raw-matrix.ts';
import { orFailure, orRefuse, ReadFailure, refuseSecond, type ReadError } from './read-failure.ts';
import { checkNesting, normalized, sourceOf, type Source } from './source.ts';
import { statedFields } from './statements.ts';
import { valuesOf, type Notes } from './values.ts';

export interface ReadOptions {
  /** The size of the field. Needed unless the text states it, or holds only zeros and ones. */
  readonly field?: number;
  /** The text holds parity checks, from which a generator is derived. */
  readonly parityCheck?: boolean;
}

interface Reading {
  readonly code: LinearCode;
  readonly format: Notation;
  /** Warnings where the writer may have meant something else. */
  readonly warnings: readonly string[];
}

const MAX_NOTES_LENGTH = 2 ** 18;
const NOTATION_MARKERS: readonly (readonly [Notation, RegExp])[] = [
  ['galois', /galois\.|GF\(§[^§]{0,4200}order=/],
  ['matlab', /\bgf ?\(\s*§|Array elements|^Columns? \d/m],
  ['gap', /\bZ\(\d|\bOne\(|MatCode/],
  ['magma', /:=|Linear Code over|\bKMatrixSpace|LinearCode ?</],
  ['numpy', /array\(|\b(?:np|numpy)\./],
  ['sage', /\b[mM]atrix(?:Space)?\(/],
  ['json', /^\s{0,99}\{/],
];
const PARAMETERS = /\[ ?(\d+), ?(\d+)(?:, ?\d+)? ?\]/;
const PARITY = /(?:^|[\s$])H ?:?=|parity.check|CheckMat/i;

function collapseSpaces(text: string): string {
  const short = text.replace(/[^\S\n]+/g, ' ');
  if (short.replaceAll('\n', '').length <= MAX_NOTES_LENGTH) return short;
  throw new ReadFailure(
    'too-large',
    `The text beside the matrix is over ${MAX_NOTES_LENGTH} characters.`,
  );
}

function findMatrices({ lines, comments }: Source, field?: number): FoundMatrices {
  const sparse = readMarket(lines, comments) ?? readAlist(lines);
  if (sparse) return sparse;
  const text = lines.join('\n');
  const latex = readLatex(text);
  if (latex) return latex;
  const bracketed = readBrackets(text);
  if (bracketed.matrices.length === 0) {
    return readPlain(lines, field ?? statedFields(collapseSpaces(comments))[0]?.q);
  }
  // Bare rows beside the brackets are a second matrix, or a part of this one that must not be lost.
  const bare = collapseSpaces(bracketed.around)
    .split('\n')
    .map((line) => (/^[-\d\s,.]+$/.test(line) && /\d[\s,]*\d|\.\.\./.test(line) ? line : ''));
  return { ...bracketed, matrices: [...bracketed.matrices, ...readPlain(bare).matrices] };
}

function notesOf(around: string, comments: string): Notes {
  const notes = { around: collapseSpaces(around), comments: collapseSpaces(comments) };
  const [left, right] = [notes.around.split('\n'), notes.comments.split('\n')];
  const lines = range(Math.max(left.length, right.length));
  return { ...notes, all: lines.map((i) => (left[i] ?? '') + (right[i] ?? '')).join('\n') };
}

function columnsOf({ rows }: RawMatrix, values: Uint8Array): Uint8Array[] {
  return range(rows[0].length).map((j) => {
    const column = new Uint8Array(rows.length);
    for (let i = 0; i < rows.length; i++) column[i] = values[rows[i][j]];
    return column;
  });
}

/** The code that the matrix generates. An error names the first dependent row. */
function generatedCode(field: Field, matrix: RawMatrix, values: Uint8Array): LinearCode {
  const { rows, lines } = matrix;
  const code = codeFromColumns(field, rows.length, columnsOf(matrix, values));
  if (code.ok) return code.value;
  const span = new Span(field, rows[0].length);
  const i = rows.findIndex((row) => !span.add(Uint8Array.from(row, (cell) => values[cell])));
  const cause = `row ${i + 1} is ${i === 0 ? 'zero' : 'a combination of the rows above it'}`;
  throw new ReadFailure('low-rank', `Line ${lines[i]}: ${cause}. ${code.error.message}`);
}

/** Whether a second matrix repeats the first, as when a prompt prints the matrix that was typed. */
function isEcho(
  matrix: RawMatrix,
  values: Uint8Array,
  other: RawMatrix,
  notes: Notes,
  q: number,
): boolean {
  if (other.rows.length !== matrix.rows.length || other.rows[0].length !== matrix.rows[0].length)
    return false;
  const others = valuesOf(other, notes, q).values;
  return matrix.rows.every((row, i) =>
    row.every((cell, j) => values[cell] === others[other.rows[i][j]]),
  );
}

function warningsFor(
  { field, k, n, columns }: LinearCode,
  { packed }: RawMatrix,
  notes: Notes,
  derived: boolean,
): string[] {
  const warnings = derived ? [PARITY_WARNING] : [];
  if (packed && field.q > 10) {
    warnings.push('Each digit was read as one entry. Put spaces between entries of 10 or more.');
  }
  const [, length, dimension] = PARAMETERS.exec(notes.all) ?? [];
  if (length && /code/i.test(notes.all) && (Number(length) !== n || Number(dimension) !== k)) {
    warnings.push(
      `The text speaks of a [${length},${dimension}] code, but its matrix gives a [${n},${k}] code.`,
    );
  }
  if (!derived && PARITY.test(notes.around)) {
    warnings.push('The matrix was read as a generator, though the text suggests parity checks.');
  }
  const zero = columns.flatMap((column, j) => (column.some(Boolean) ? [] : [j + 1]));
  if (zero.length > 0) {
    const subject = zero.length === 1 ? `Column ${zero[0]} is` : `Columns ${listed(zero)} are`;
    warnings.push(`${subject} zero, and in no recovery set.`);
  }
  return warnings;
}

/** The one matrix in a text, whatever its rank. */
function readOneMatrix(
  input: string,
  asked?: number,
): { field: Field; matrix: RawMatrix; values: Uint8Array; notes: Notes } {
  if (asked !== undefined) orRefuse(fieldOf(asked));
  const text = normalized(input);
  checkNesting(text);
  const document = readDocument(text);
  const source = sourceOf(document ? '' : text);
  const { matrices, around } = document ?? findMatrices(source, asked);
  const [matrix, ...others] = matrices.filter(({ rows }) => rows[0]?.length);
  if (!matrix)
    throw new ReadFailure('bad-text', 'There is no matrix: no line holds a row of numbers.');
  const notes = notesOf(around, source.comments);
  if (['list', 'plain', 'matlab'].includes(matrix.notation)) {
    matrix.notation =
      NOTATION_MARKERS.find(([, sign]) => sign.test(notes.around))?.[0] ?? matrix.notation;
  }
  if (others.length > (source.prompted ? 1 : 0)) refuseSecond(others[0].lines[0], matrix.lines[0]);
  const { field, values } = valuesOf(matrix, notes, asked);
  if (others[0] && !isEcho(matrix, values, others[0], notes, field.q)) {
    refuseSecond(others[0].lines[0], matrix.lines[0]);
  }
  return { field, matrix, values, notes };
}

/** Reads a code in any format of docs/reference/matrix-formats.md. An error names its line. */
export function readCode(text: string, options: ReadOptions = {}): Result<Reading, ReadError> {
  const { field: asked, parityCheck = false } = options;
  return orFailure(() => {
    const { field, matrix, values, notes } = readOneMatrix(text, asked);
    const code = parityCheck
      ? orRefuse(generatorFor(field, columnsOf(matrix, values)))
      : generatedCode(field, matrix, values);
    const warnings = [...matrix.warnings, ...warningsFor(code, matrix, notes, parityCheck)];
    return { code, format: matrix.notation, warnings };
  });
}

/** The columns of a matrix over GF(q) that need not be a code, in the same formats. */
export function readColumns(
  text: string,
  q: number,
): Result<{ columns: Uint8Array[]; warnings: readonly string[] }, ReadError> {
  return orFailure(() => {
    const { matrix, values } = readOneMatrix(text, q);
    return { columns: columnsOf(matrix, values), warnings: matrix.warnings };
  });
}
