import type { Field } from '../algebra/field.ts';
import { range } from '../base/arrays.ts';
import { support, type LinearCode } from '../codes/code.ts';

export const MATRIX_FORMATS = [
  'plain',
  'json',
  'csv',
  'latex',
  'sage',
  'magma',
  'gap',
  'alist',
] as const;
export type MatrixFormat = (typeof MATRIX_FORMATS)[number];

type EntryWriter = (entry: number) => string;

/** One string a row. Each element is spelled once, however large the matrix is. */
function rowsOf(
  { field, k, columns }: LinearCode,
  between: string,
  spell: EntryWriter = String,
): string[] {
  const words = range(field.q).map((entry) => spell(entry));
  return range(k).map((i) => columns.map((column) => words[column[i]]).join(between));
}

/**
 * Writes elements outside the prime field as powers of a root, since in a computer algebra system
 * an integer always lies in the prime field.
 */
function asPowers(field: Field, root: string, exponent: EntryWriter = String): EntryWriter {
  return (entry) => {
    if (entry < field.p) return String(entry);
    return field.log(entry) === 1 ? root : `${root}^${exponent(field.log(entry))}`;
  };
}

function lists(rows: readonly string[]): string {
  return `[\n${rows.map((row) => `  [${row}]`).join(',\n')}\n]`;
}

/**
 * Writes elements as integers. In a matrix of one column 12 becomes 12.0, or it would be read back
 * as the entries 1 and 2.
 */
function asDigits({ n }: LinearCode, width = 0): EntryWriter {
  return (entry) => (n === 1 && entry > 9 ? `${entry}.0` : String(entry).padStart(width));
}

function plain(code: LinearCode): string[] {
  const { q } = code.field;
  return [`# GF(${q})`, ...rowsOf(code, ' ', asDigits(code, String(q - 1).length))];
}

function json(code: LinearCode): string[] {
  return [`{"q": ${code.field.q}, "rows": ${lists(rowsOf(code, ','))}}`];
}

/** A binary file is bare CSV, which every program reads. */
function csv(code: LinearCode): string[] {
  return [
    ...(code.field.q === 2 ? [] : [`# GF(${code.field.q})`]),
    ...rowsOf(code, ',', asDigits(code)),
  ];
}

/** Uses the array environment, because pmatrix allows only ten columns. */
function latex(code: LinearCode): string[] {
  const { q, degree, modulus } = code.field;
  const spell = degree > 1 ? asPowers(code.field, '\\omega', (i) => `{${i}}`) : asDigits(code);
  const terms = modulus.flatMap((c, i) => {
    if (c === 0) return [];
    return i === 0 ? `${c}` : `${c > 1 ? c : ''}\\omega${i > 1 ? `^${i}` : ''}`;
  });
  return [
    `% GF(${q})${degree > 1 ? `, where ${terms.reverse().join(' + ')} = 0` : ''}`,
    `\\left(\\begin{array}{*{${code.n}}{c}}`,
    `  ${rowsOf(code, ' & ', spell).join(' \\\\\n  ')}`,
    '\\end{array}\\right)',
  ];
}

function sage(code: LinearCode): string[] {
  const { q, degree } = code.field;
  const rows = rowsOf(code, ', ', asPowers(code.field, 'a'));
  return [`F${degree > 1 ? '.<a>' : ''} = GF(${q})`, `G = matrix(F, ${lists(rows)})`];
}

function magma(code: LinearCode): string[] {
  const { q, degree } = code.field;
  const rows = rowsOf(code, ', ', asPowers(code.field, 'w'));
  return [
    `F${degree > 1 ? '<w>' : ''} := GF(${q});`,
    `G := Matrix(F, ${code.k}, ${code.n}, [\n  ${rows.join(',\n  ')}\n]);`,
  ];
}

function gap(code: LinearCode): string[] {
  const { q, log } = code.field;
  const spell: EntryWriter = (entry) => (entry ? `Z(${q})^${log(entry)}` : `0*Z(${q})`);
  return [`G := ${lists(rowsOf(code, ', ', spell))};`];
}

/** Beyond GF(2), q follows the size and each index is followed by its entry. */
function alist({ field: { q }, k, n, columns }: LinearCode): string[] {
  const down = columns.map(support);
  const across = range(k).map((): number[] => []);
  down.forEach((rows, j) => rows.forEach((i) => across[i - 1].push(j + 1)));
  const widest = (all: number[][]): number =>
    all.reduce((most, { length }) => Math.max(most, length), 0);
  const line = (indices: number[], entry: (index: number) => number): string => {
    if (q === 2) return indices.join(' ') || '0';
    return indices.map((index) => `${index} ${entry(index)}`).join(' ') || '0 0';
  };
  return [
    q === 2 ? `${n} ${k}` : `${n} ${k} ${q}`,
    `${widest(down)} ${widest(across)}`,
    ...[down, across].map((all) => all.map(({ length }) => length).join(' ')),
    ...down.map((rows, j) => line(rows, (i) => columns[j][i - 1])),
    ...across.map((servers, i) => line(servers, (j) => columns[j - 1][i])),
  ];
}

const WRITERS = { plain, json, csv, latex, sage, magma, gap, alist };

/** The text of a file, with its last line end, that `readCode` reads as this code with no option. */
export function writeCode(code: LinearCode, format: MatrixFormat): string {
  return `${WRITERS[format](code).join('\n')}\n`;
}
