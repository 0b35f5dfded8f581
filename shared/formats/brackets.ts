// Reads matrices in square brackets, as written by Python, Sage, Magma, GAP and MATLAB. Nothing is
// evaluated, so a matrix that is part of a calculation is refused.

import { MAX_ENTRIES, MAX_SYMBOLS } from '../codes/code.ts';
import { DOTS, listedCells, RawMatrix, type FoundMatrices } from './raw-matrix.ts';
import { COMPUTED, ELIDED, quoted, refuse } from './read-failure.ts';
import { blanked, lineEnds } from './source.ts';

/** A pair of square brackets, at `start` and just before `end`, and the pairs inside it. */
interface List {
  readonly line: number;
  readonly start: number;
  end: number;
  readonly inner: List[];
}

const CONTEXT_LENGTH = 200;
/** Magma names the ring of a sequence: [ GF(7) | 1, 0 ]. */
const UNIVERSE = /^\s*[A-Z][\w(),^ ]{0,30}\|/;
const SCALAR = String.raw`(Z\([\d^]+\)(?:\^\d+)?|One\((?:\w+|GF\([\d^,]+\))\))`;
const SCALAR_BEFORE = new RegExp(`${SCALAR} ?\\* ?$`);
const SCALAR_AFTER = new RegExp(`^ ?\\* ?${SCALAR}`);
const OPERATION =
  /transpos|stack|augment|block|kron|concat|join|reshape|circul|cyclic|dual|flip|diag|sparse/i;

function listsIn(text: string): List[] {
  const lists: List[] = [];
  const open: List[] = [];
  let line = 1;
  let count = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]\n]/g)) {
    if (mark === '\n') line++;
    else if (mark === '[') {
      if (++count > 4 * MAX_SYMBOLS) refuse(line, 'the matrix is too large', 'too-large');
      const list = { line, start: index, end: index, inner: [] };
      (open.at(-1)?.inner ?? lists).push(list);
      open.push(list);
    } else (open.pop() ?? refuse(line, 'a ] closes nothing')).end = index + 1;
  }
  if (open.length > 0) refuse(open[0].line, 'a [ is never closed');
  return lists;
}

function contextOf(text: string, start: number, end: number): [string, string] {
  const piece = (from: number, to: number): string =>
    text.slice(from, to).replace(/[^\S\n]+/g, ' ');
  return [piece(Math.max(0, start - CONTEXT_LENGTH), start), piece(end, end + CONTEXT_LENGTH)];
}

/**
 * Whether brackets hold something other than a row: an index, a modulus, a step "[2]:", or
 * parameters "[8, 4, 5] Linear Code".
 */
function holdsNoRow(text: string, { start, end, inner }: List): boolean {
  if (inner.length > 0 || end - start > CONTEXT_LENGTH) return false;
  const body = text.slice(start + 1, end - 1).trim();
  const [before, after] = contextOf(text, start, end);
  if (!body || /(?:modulus|names) ?= ?$|Poly\($/.test(before) || /^ ?:/.test(after)) return true;
  if (/\p{L} $/u.test(before) && /^\d+$/.test(body)) return true;
  if (/[\w)]$/.test(before) && !/\d\s+\d/.test(body)) return true;
  if (/^[\p{L}\s,'"]+$/u.test(body) && (/^ ?=/.test(after) || /['"]|I/.test(body))) return true;
  const [, n, k] = /^(\d+) ?, ?(\d+)(?: ?, ?\d+)?$/.exec(body.replace(/\s+/g, ' ')) ?? [];
  if (!(Number(n) >= Number(k) && Number(k) > 0)) return false;
  return /^(?:_\S+)?[ -]?(?!where)\p{L}/u.test(after) || /[\p{L}:] ?$/u.test(before);
}

function bodyOf(text: string, { start, end }: List): string {
  const body = text.slice(start + 1, end - 1).replaceAll('\\\n', '');
  return body.includes(',') ? body.replace(UNIVERSE, '') : body;
}

function addRows(matrix: RawMatrix, text: string, rows: readonly List[]): void {
  for (const row of rows) {
    if (row.inner.length > 0) refuse(row.line, 'the lists are nested deeper than a matrix is');
    const body = bodyOf(text, row);
    // Sage prints [---+---] between the blocks of a subdivided matrix.
    if (/^-[-+]+$/.test(body)) continue;
    const cells = listedCells(body);
    matrix.add(row.line, rows.length > 1 ? matrix.unpacked(cells) : cells);
  }
}

function addNested(matrix: RawMatrix, text: string, list: List): void {
  const { inner, start, end } = list;
  const gaps = [...inner, { start: end - 1, line: inner[inner.length - 1].line }].map((next, i) => {
    const gap = text.slice(inner[i - 1]?.end ?? start + 1, next.start);
    const rest = gap.replace(UNIVERSE, '').replace(/([,;]) ?\.\.\.\n|vector\(|\)/g, '$1');
    if (DOTS.test(rest)) refuse(next.line, ELIDED);
    if (/[^\s,;]/.test(rest)) refuse(next.line, COMPUTED);
    return gap;
  });
  const between = gaps.slice(1, -1);
  // MATLAB puts blocks side by side unless a semicolon or a line end separates them.
  if (between.some((gap) => gap.includes(';')) && between.some((gap) => !/[;\n]/.test(gap))) {
    refuse(list.line, COMPUTED);
  }
  addRows(matrix, text, inner);
}

/** The numbers in Matrix(F, 2, 3, [...]), or in the matrix space that a list is put into. */
function sizeBefore(before: string): number[] {
  const call = before.replace(/\s/g, '').replace(/n(?:rows|cols)=|entries=/g, '');
  const size =
    /[(,](\d+),(\d+),$/.exec(call) ??
    /[(,](\d+),$/.exec(call) ??
    /MatrixSpace\([^§]{1,60}?,(\d+),(\d+)\)/.exec(call);
  return size?.slice(1).map(Number) ?? [];
}

function addFlat(
  matrix: RawMatrix,
  body: string,
  line: number,
  size: number[],
  before: string,
): void {
  const cells = listedCells(body, MAX_ENTRIES);
  let [k, n] = size;
  if (size.length === 1) {
    // The one number counts rows in Sage, and columns in Magma.
    const magma = /:=|ncols=/.test(before);
    if (!magma && !/=|\bmatrix/.test(before) && k * k !== cells.length) {
      refuse(line, `${k} may count the rows or the columns. Give both`);
    }
    [k, n] = magma ? [cells.length / k, k] : [k, cells.length / k];
  }
  if (k * n !== cells.length || !Number.isInteger(k) || !Number.isInteger(n) || n === 0) {
    refuse(line, `${cells.length} entries do not fit the size ${size.join('×')}`, 'bad-matrix');
  }
  const perLine = body.split('\n', 2 * k + 2);
  const first = line + (perLine[0].trim() ? 0 : 1);
  const rowALine = perLine.filter((each) => each.trim()).length === k;
  for (let i = 0; i < k; i++)
    matrix.add(rowALine ? first + i : line, cells.slice(i * n, (i + 1) * n));
}

/** MATLAB's [1 0 1; 0 1 1], where a line end also ends a row unless "..." continues it. */
function addMatlab(matrix: RawMatrix, body: string, first: number): void {
  if (/^\s*["']\d\d+["']/.test(body)) {
    for (const word of listedCells(body)) matrix.add(first, matrix.unpacked([word.slice(1, -1)]));
    return;
  }
  if (!body.includes(';') && /, *\n/.test(body.trim())) {
    refuse(first, 'a list of entries does not say where its rows end. Put each row in brackets');
  }
  let carried = '';
  body.split('\n').forEach((text, i, all) => {
    if (text.endsWith('...') && text.trim() !== '...' && i + 1 < all.length) {
      carried += `${text.slice(0, -3)} `;
      return;
    }
    for (const row of (carried + text).split(';', MAX_SYMBOLS + 2)) {
      if (row.trim()) matrix.add(first + i, listedCells(row));
    }
    carried = '';
  });
  if (matrix.rows.length > 1) matrix.notation = 'matlab';
}

/** Records a GAP factor such as Z(q)^0 beside a matrix, and refuses any other operation on it. */
function checkContext(matrix: RawMatrix, line: number, before: string, after: string): void {
  const factors = [SCALAR_BEFORE.exec(before), SCALAR_AFTER.exec(after)].filter((found) => !!found);
  if (factors[0]?.[1].startsWith('Z')) matrix.factor = factors[0][1];
  const left = before.replace(SCALAR_BEFORE, '').split(/[\n;]/).at(-1) ?? '';
  const [right] = after.replace(SCALAR_AFTER, '').split(/[\n;]/);
  const changed =
    /[-+*/@^] ?$/.test(left) ||
    /^[ )]*(?:[-+*/@^']|\.')|[)\]]\.(?!astype|view|tolist)\w/.test(right);
  if (changed || factors.length > 1 || (left.includes('(') && OPERATION.test(left))) {
    refuse(line, COMPUTED);
  }
  if (/^ ?-?\d/.test(right)) refuse(line, `${quoted(right)} stands outside the brackets`);
}

function rawMatrixOf(text: string, lists: readonly List[]): RawMatrix {
  const matrix = new RawMatrix('list');
  const [first] = lists;
  const [before, after] = contextOf(text, first.start, lists[lists.length - 1].end);
  const size = sizeBefore(before);
  checkContext(matrix, first.line, before, after);
  if (first.inner.length > 0) addNested(matrix, text, first);
  else if (lists.length > 1) addRows(matrix, text, lists);
  else if (size.length > 0) addFlat(matrix, bodyOf(text, first), first.line, size, before);
  else addMatlab(matrix, bodyOf(text, first), first.line);
  if (size.length === 2 && (size[0] !== matrix.rows.length || size[1] !== matrix.rows[0]?.length)) {
    refuse(first.line, `the rows do not fit the size ${size.join('×')}`, 'bad-matrix');
  }
  return matrix;
}

/** Rewrites tuples, printed vectors and Mathematica's braces as lists in square brackets. */
function withSquareBrackets(text: string): string {
  if (/\{\s*\{\s*-?\d/.test(text)) return text.replaceAll('{', '[').replaceAll('}', ']');
  return text.replace(/(^|[[,])( {0,40})\(( {0,9}-?\d[-\d, ]*)\)/gm, '$1$2[$3]');
}

/** Matrices in square brackets: a list of rows, rows one under another, or a list with its size. */
export function readBrackets(source: string): FoundMatrices {
  const text = withSquareBrackets(source);
  const groups: List[][] = [];
  for (const list of listsIn(text)) {
    const last = groups.at(-1)?.at(-1);
    if (holdsNoRow(text, list)) continue;
    const rowAfterRow = last?.inner.length === 0 && list.inner.length === 0;
    const gap = last ? text.slice(last.end, list.start) : '';
    if (rowAfterRow && !/[^\s,;]/.test(gap)) groups[groups.length - 1].push(list);
    else if (last && DOTS.test(gap) && !/\w/.test(gap))
      refuse(last.line + lineEnds(gap) - 1, ELIDED);
    else if (groups.push([list]) === 3) break;
  }
  let around = '';
  let at = 0;
  const matrices = groups.map((lists) => {
    const [{ start }, { end }] = [lists[0], lists[lists.length - 1]];
    around += `${text.slice(at, start)}§${blanked(text.slice(start, end))}`;
    at = end;
    return rawMatrixOf(text, lists);
  });
  return { matrices, around: around + text.slice(at) };
}
