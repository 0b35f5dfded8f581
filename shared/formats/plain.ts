// Reads matrices written as bare rows or as CSV. Most of the work is to tell rows from titles,
// headers and row labels, without ever dropping a row silently.

import { checkSize, MAX_COLUMNS } from '../codes/code.ts';
import { isUsualRoot, namesIn, termsOf } from './entry.ts';
import { ELIDED, orRefuse, quoted, refuse } from './read-failure.ts';
import { DOTS, RawMatrix, spacedCells, type FoundMatrices } from './raw-matrix.ts';

interface Line {
  readonly line: number;
  readonly text: string;
}

const NUMERIC = /^(?:[+-]?\d[\d.e+-]*|\.|nan?|null|none|true|false|#.*)$/i;
const BLOCK = /^Columns? (\d+)(?: (?:through|and|to) (\d+))?:?$/;
const INDEX_HEADER = /^(?:|id|index|rows?|symbol|unnamed: 0)$/i;

/** The cells of a line, without quotes and the empty ones that spreadsheets append. */
function cellsOf(line: string): string[] {
  let end = line.length;
  while (end > 0 && /[\s,;]/.test(line[end - 1])) end--;
  let text = line.slice(0, end).replaceAll('"', '');
  if (/[;\t]/.test(text))
    text = text.replace(/(^|[;\t])(-?\d{1,3}),(0{1,20})(?=$|[;\t])/g, '$1$2.$3');
  if (!/[,;]/.test(text) && !/\t\t[^\t]/.test(text.trim())) return spacedCells(text);
  const cells = text.split(/[,;]/.test(text) ? /[,;]/ : '\t', MAX_COLUMNS + 2);
  return /\s/.test(text) ? cells.map((cell) => cell.trim()) : cells;
}

function areElements(cells: readonly string[]): boolean {
  const terms = [...new Set(cells)].map(termsOf);
  const names = new Set(terms.flatMap((each) => namesIn(each ?? [])));
  return !terms.includes(null) && names.size <= 1 && [...names].every(isUsualRoot);
}

/** Whether a line of text ends in the first row of a matrix, as in "G = 1 0 1" above "0 1 1". */
function endsInRow(text: string, next?: Line): boolean {
  const tail = text.slice(Math.max(text.lastIndexOf('='), text.lastIndexOf(':')) + 1).trim();
  if (!next || !/^\d[\d\s,;]+$/.test(tail)) return false;
  const digitsIn = (row: string): number => row.replace(/\D/g, '').length;
  const width = cellsOf(tail).length;
  return (
    width === cellsOf(next.text).length && (width > 1 || digitsIn(tail) === digitsIn(next.text))
  );
}

/** Whether a line is a title, header or remark. A mistyped row must not be dropped as one. */
function isProse({ line, text }: Line, neighbours: readonly (Line | undefined)[]): boolean {
  if (/^[\d\s,;"]+$/.test(text)) return false;
  if (/^[-=+|:_\s]+$/.test(text)) return true;
  const cells = cellsOf(text);
  const wordy = /\p{L}{3}|[=:([]/u.test(text.replace(/\\\w+/g, ''));
  if (DOTS.test(text) && !wordy) refuse(line, ELIDED);
  if (areElements(cells)) return false;
  const numbers = cells.filter((cell) => NUMERIC.test(cell)).length;
  if (endsInRow(text, neighbours[1])) return false;
  if (numbers === 0) return wordy || !/^\d/.test(text);
  if (!wordy) return false;
  if (2 * numbers < cells.length) return true;
  const alike = neighbours.some((other) => other && cellsOf(other.text).length === cells.length);
  return !alike && !NUMERIC.test(cells[0]) && numbers <= 3;
}

/** Whether the cells are 0, 1, 2, … or 1, 2, 3, …. */
function isNumbering(cells: readonly string[]): boolean {
  return [0, 1].some((start) => cells.every((cell, j) => cell === String(start + j)));
}

/** Whether the first cell of each row names the row. */
function hasLabels(rows: readonly Line[], header?: readonly string[]): boolean {
  const firsts = rows.map(({ text }) => cellsOf(text.slice(0, 80))[0] ?? '');
  const width = cellsOf(rows[0].text).length;
  if (width < 2) return false;
  const announced = header?.length === width && INDEX_HEADER.test(header[0]);
  if (firsts.every((cell) => /^\p{L}/u.test(cell) && !NUMERIC.test(cell))) {
    return announced || (new Set(firsts).size === rows.length && !areElements(firsts));
  }
  const short = header?.length === width - 1 && width > 2;
  const names =
    short && (isNumbering(header) || header.every((cell) => /^(?:\p{L}|\p{L}+_?\d+)$/u.test(cell)));
  return isNumbering(firsts) && (announced || names);
}

/** Whether the first line numbers the columns, as pandas does, and cannot be a row. */
function isNumberedHeader(
  rows: readonly Line[],
  q: number | undefined,
  matrix: RawMatrix,
): boolean {
  if (rows.length < 2) return false;
  const [{ line, text }] = rows;
  const cells = cellsOf(text);
  if (cells.length > 2 && INDEX_HEADER.test(cells[0]) && isNumbering(cells.slice(1))) {
    // Otherwise ",0,1" is a row that has lost its first entry.
    return cells[0] !== '' || hasLabels(rows.slice(1), cells);
  }
  if (cells.length < 3 || !isNumbering(cells)) return false;
  if (hasLabels(rows.slice(1), cells) && cellsOf(rows[1].text).length > cells.length) return true;
  if (!/[,;\t]/.test(text)) return false;
  const header = Number(cells.at(-1)) >= (q ?? 2) && (q !== undefined || rows.length > 2);
  const reading = header
    ? 'column numbers, not as a row'
    : 'a row, though it may number the columns';
  matrix.warnings.push(`Line ${line} was read as ${reading}.`);
  return header;
}

/** Whether a header names one of the empty cells that end a row. Tabs there are trimmed already. */
function headsEmptyColumn(header: string, row: string): boolean {
  const gap = /[,;]$|\t/.exec(row)?.[0];
  const spare = gap ? header.split(gap).slice(cellsOf(row).length) : [];
  return spare.some((name) => /[^\s"]/.test(name));
}

function rawMatrixOf(lines: readonly Line[], above: Line | undefined, q?: number): RawMatrix {
  orRefuse(checkSize(lines.length - 1, 1), lines[0].line);
  const matrix = new RawMatrix(/[,;\t]/.test(lines[0].text.trim()) ? 'csv' : 'plain');
  const headed =
    above &&
    /[,;\t]/.test(above.text) &&
    cellsOf(above.text).length === cellsOf(lines[0].text).length;
  const numbered = !headed && isNumberedHeader(lines, q, matrix);
  const header = numbered ? lines[0] : above;
  const rows = lines.slice(numbered ? 1 : 0);
  const labelled = hasLabels(rows, header && cellsOf(header.text));
  for (const { line, text } of rows) {
    const cells = cellsOf(text);
    matrix.add(line, matrix.unpacked(labelled ? cells.slice(1) : cells));
  }
  if (header && headsEmptyColumn(header.text, rows[0].text)) {
    matrix.warnings.push(`Line ${header.line} heads a column with no entries, which was left out.`);
  }
  const gaps = rows.filter(({ line }, i) => i > 1 && line > rows[i - 1].line + 1);
  if (gaps.length === 1 && gaps[0] !== rows.at(-1) && rows[1].line === rows[0].line + 1) {
    matrix.warnings.push(`The rows above and from line ${gaps[0].line} were read as one matrix.`);
  }
  return matrix;
}

/** MATLAB and Octave print a wide matrix in blocks, each under "Columns 9 through 16". */
function joinBlocks(rows: Line[], block: readonly Line[], title: Line): void {
  const [, from, to = from] = BLOCK.exec(title.text.trim()) ?? [];
  const width = rows.length > 0 ? cellsOf(rows[0].text).length : 0;
  const fits = block.every(({ text }) => cellsOf(text).length === Number(to) - width);
  if (Number(from) !== width + 1 || !fits || (width > 0 && block.length !== rows.length)) {
    refuse(title.line, `the block ${quoted(title.text)} does not fit`, 'bad-matrix');
  }
  block.forEach(({ line, text }, i) => {
    rows[i] = { line: rows[i]?.line ?? line, text: `${rows[i]?.text ?? ''} ${text}` };
  });
}

/** In "1 0 1; 0 1 1" the semicolon ends a row, and in "1;0;1" an entry. */
function rowsOn({ line, text }: Line): Line[] {
  const parts = text.includes(';')
    ? text.split(';', MAX_COLUMNS).filter((part) => part.trim())
    : [];
  const isRow = (part: string): boolean =>
    !/^\s*-?\d+,0+\s*$/.test(part) && cellsOf(part).length > 1;
  const rows = parts.length > 1 && parts.every(isRow) && areElements(cellsOf(parts[0]));
  return rows ? parts.map((part) => ({ line, text: part })) : [{ line, text }];
}

/** Rows of entries, one a line: "1 0 1", "1,0,1" or "101". Prose separates matrices. */
export function readPlain(all: readonly string[], q?: number): FoundMatrices {
  const lines: Line[] = [];
  // GAP breaks a long line with a backslash.
  let broken = '';
  all.forEach((text, i) => {
    if (text.endsWith('\\')) broken += `${text.slice(0, -1)} `;
    else if (/[^\s,;"]/.test(broken + text)) {
      lines.push(...rowsOn({ line: i + 1, text: broken + text }));
      broken = '';
    }
  });
  if (broken) refuse(all.length, 'the last row is cut off');
  const around = all.map(() => '');
  const runs: { above?: Line; rows: Line[] }[] = [];
  let open = false;
  lines.forEach((each, i) => {
    const prose = BLOCK.test(each.text.trim()) || isProse(each, [lines[i - 1], lines[i + 1]]);
    if (prose) around[each.line - 1] = each.text;
    else if (open) runs[runs.length - 1].rows.push(each);
    else runs.push({ above: lines[i - 1], rows: [each] });
    open = !prose;
  });
  const whole: typeof runs = [];
  for (const run of runs) {
    const from = run.above && BLOCK.exec(run.above.text.trim())?.[1];
    if (!from || !run.above) whole.push(run);
    else {
      if (from === '1' || whole.length === 0) whole.push({ rows: [] });
      joinBlocks(whole[whole.length - 1].rows, run.rows, run.above);
    }
  }
  const matrices = whole.slice(0, 3).map(({ rows, above }) => rawMatrixOf(rows, above, q));
  return { matrices, around: around.join('\n') };
}
