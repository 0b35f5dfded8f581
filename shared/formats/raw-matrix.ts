import { counted } from '../base/words.ts';
import { checkSize, MAX_COLUMNS } from '../codes/code.ts';
import { ELIDED, orRefuse, ReadFailure, refuse } from './read-failure.ts';

/** The notations that can be read, each with the name that a page shows. */
export const NOTATION_NAMES = {
  plain: 'plain rows',
  csv: 'a table',
  json: 'JSON',
  list: 'a list of rows',
  numpy: 'NumPy',
  galois: 'galois',
  matlab: 'MATLAB or Octave',
  sage: 'Sage',
  magma: 'Magma',
  gap: 'GAP',
  latex: 'LaTeX',
  alist: 'alist',
  matrixmarket: 'MatrixMarket',
};
export type Notation = keyof typeof NOTATION_NAMES;

/** One way in which an entry is written, and where that is first seen. */
export interface Spelling {
  readonly text: string;
  readonly line: number;
  readonly entry: number;
}

const MAX_SPELLINGS = 2 ** 16 - 1;
const MAX_SPELLING_LENGTH = 200;
export const DOTS = /\.\.\.|\\[lcvd]?dots|[⋮⋯⋱]/;

/**
 * A matrix as it is written, before its field is known. A cell holds the number of a spelling, from
 * 1, so that each distinct spelling is parsed only once. A cell of 0 is a zero that the text left
 * out.
 */
export class RawMatrix {
  readonly rows: Uint16Array[] = [];
  readonly lines: number[] = [];
  readonly spellings: Spelling[] = [];
  readonly warnings: string[] = [];
  /** Whether some row had no separators, so that each digit was read as one entry. */
  packed = false;
  /** A GAP element by which the whole matrix is multiplied. */
  factor?: string;
  private readonly numbers = new Map<string, number>();

  constructor(public notation: Notation) {}

  /** The number of a spelling, which is recorded if it is new. */
  cell(text: string, line: number, entry: number): number {
    const known = this.numbers.get(text);
    if (known) return known;
    if (DOTS.test(text)) refuse(line, ELIDED);
    if (this.spellings.length === MAX_SPELLINGS || text.length > MAX_SPELLING_LENGTH) {
      refuse(line, 'the entries are too long or too varied to be elements of a field', 'too-large');
    }
    this.numbers.set(text, this.spellings.push({ text, line, entry }));
    return this.spellings.length;
  }

  add(line: number, cells: readonly string[]): void {
    orRefuse(checkSize(this.rows.length + 1, cells.length), line);
    const row = new Uint16Array(cells.length);
    for (let j = 0; j < row.length; j++) row[j] = this.cell(cells[j], line, j + 1);
    const width = this.rows[0]?.length ?? row.length;
    if (row.length !== width) {
      const length = counted(row.length, 'entry', 'entries');
      const cause = `Line ${line} has ${length}, but line ${this.lines[0]} has ${width}.`;
      throw new ReadFailure('bad-matrix', `${cause} The rows of one matrix are equal in length.`);
    }
    this.rows.push(row);
    this.lines.push(line);
  }

  /** Makes it a k×n matrix of zeros, for a format that lists the other entries. */
  reserve(line: number, k: number, n: number): void {
    if (k === 0 || n === 0) refuse(line, 'the matrix is empty', 'bad-matrix');
    orRefuse(checkSize(k, n), line);
    for (let i = 0; i < k; i++) {
      this.rows.push(new Uint16Array(n));
      this.lines.push(line);
    }
  }

  /** The digits of a row that is one word, such as 0110. Any other row stays as it is. */
  unpacked(cells: readonly string[]): readonly string[] {
    if (cells.length !== 1 || !/^\d\d+$/.test(cells[0])) return cells;
    this.packed = true;
    return cells[0].split('', MAX_COLUMNS + 1);
  }
}

/** What a reader finds: the matrices, and the text around them with a § for each matrix. */
export interface FoundMatrices {
  readonly matrices: readonly RawMatrix[];
  readonly around: string;
}

/** Splits a row at its spaces. In "a + 1 -1", the + joins two terms and the - starts an entry. */
export function spacedCells(text: string): string[] {
  const tidy = (/[^\S ]| {2}|\|/.test(text) ? text.replace(/[\s|]+/g, ' ') : text).trim();
  return tidy ? tidy.replace(/ ([+-]) | ?([*^]) ?/g, '$1$2').split(' ', MAX_COLUMNS + 1) : [];
}

/** Splits a row at its commas, allowing a trailing one, or at its spaces if it has no comma. */
export function listedCells(text: string, most = MAX_COLUMNS): string[] {
  if (!text.includes(',')) return spacedCells(text);
  const cells = text.split(',', most + 2);
  for (let j = 0; j < cells.length; j++) cells[j] = cells[j].trim();
  if (cells.at(-1) === '') cells.pop();
  return cells;
}
