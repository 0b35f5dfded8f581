// Reads a bipartite graph from a list of edges or from its biadjacency matrix.

import { oneTo } from '../base/arrays.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { counted, listed } from '../base/words.ts';
import { checkSize, support } from '../codes/code.ts';
import type { Graph } from '../constructions/graph.ts';
import type { WithWarnings } from './read-geometry.ts';
import { readColumns } from './read.ts';

interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = /^\+?(\d{1,15})(\.0*)?$/;
const NOT_AN_EDGE = /^(#|%|\/\/|```|sep=)/;
const PARITY_FIRST = /^parit(y|ies) symbols?$/i;
const COLUMN_HEADERS =
  /^(parit(y|ies) symbols?|symbols? parit(y|ies)|source target|from to|left right|row col(umn)?)$/i;

/**
 * Splits a line into names. A name may hold spaces if it is quoted, or if commas, semicolons or
 * tabs separate the names.
 */
function cellsOf(line: string): string[] {
  const parted = /[,;\t]/.test(line.replace(/"[^"]*"/g, ''));
  const cells = line.match(parted ? /(?:"[^"]*"|[^,;\t])+/g : /(?:"[^"]*"|\S)+/g) ?? [];
  const unquoted = (cell: string): string => cell.replace(/^"(.*)"$/, '$1').trim();
  return cells
    .map((cell) => unquoted(cell.trim()))
    .filter(Boolean)
    .map((cell) => (NUMBER.test(cell) ? String(Number(cell)) : cell));
}

function linesOf(text: string): Line[] {
  return text
    .normalize('NFKC')
    .split(/\r*\n|[\r\u0085\u2028\u2029]/)
    .map((each, i) => {
      const content = each
        .replace(/(?!\t)[\p{Cc}\p{Cf}]/gu, '')
        .split(/\s#(?:\s|$)/, 1)[0]
        .trim();
      return { line: i + 1, cells: NOT_AN_EDGE.test(content) ? [] : cellsOf(content) };
    })
    .filter(({ cells }) => cells.length > 0);
}

/**
 * How many lines at the top are headings. Above edges between numbers, up to two lines that start
 * and end with a word are. Above edges between names, only the usual column headers are.
 */
function headingCount(lines: readonly Line[]): number {
  const isNumber = (cell = ''): boolean => NUMBER.test(cell);
  const first = lines.findIndex(({ cells }) => isNumber(cells[0]) || isNumber(cells.at(-1)));
  const numbered = first >= 0 && lines.slice(first).every(({ cells }) => cells.every(isNumber));
  if (numbered && first <= 2) return first;
  return lines.slice(0, 2).findIndex(({ cells }) => COLUMN_HEADERS.test(cells.join(' '))) + 1;
}

/** The vertices of one side: ascending if all are numbers, and else in order of appearance. */
function vertexNames(mentions: readonly string[]): string[] {
  const names = [...new Set(mentions)];
  return names.every((name) => NUMBER.test(name)) ? names.sort((a, b) => +a - +b) : names;
}

/**
 * Warns of names that differ only in case, spaces or a final dot, since a typing error would
 * silently split a vertex in two.
 */
function similarNameWarnings(names: readonly string[]): string[] {
  const seen = new Map<string, string>();
  return names.flatMap((name) => {
    const key = name.toLowerCase().replace(/\s|\.$/g, '');
    const earlier = seen.get(key);
    seen.set(key, name);
    return earlier ? [`"${earlier}" and "${name}" are taken for two vertices.`] : [];
  });
}

/** One line "symbol parity" for each edge. The two sides have their own names. */
export function readEdges(text: string): Result<WithWarnings<Graph>> {
  const written = linesOf(text);
  const headings = written.splice(0, headingCount(written));
  const reversed = headings.some(({ cells }) => PARITY_FIRST.test(cells.join(' ')));
  const lines = reversed
    ? written.map(({ line, cells }) => ({ line, cells: [...cells].reverse() }))
    : written;
  if (lines.length === 0)
    return fail('bad-text', 'There is no edge: write "symbol parity" on each line.');
  const malformed = lines.find(({ cells }) => cells.length !== 2);
  if (malformed) {
    return fail(
      'not-edges',
      `Line ${malformed.line} has ${counted(malformed.cells.length, 'entry', 'entries')}, but an edge is "symbol parity". Start any other line with #.`,
    );
  }
  const [symbols, parities] = [0, 1].map((side) =>
    vertexNames(lines.map(({ cells }) => cells[side])),
  );
  const size = checkSize(symbols.length, symbols.length + parities.length);
  if (!size.ok) return size;
  const [rows, columns] = [symbols, parities].map((side) =>
    Object.fromEntries(side.map((name, i) => [name, i])),
  );
  const blocks = parities.map(() => new Set<number>());
  const repeats: number[] = [];
  for (const { line, cells } of lines) {
    const [row, block] = [rows[cells[0]], blocks[columns[cells[1]]]];
    if (block.has(row)) repeats.push(line);
    block.add(row);
  }
  const warnings = headings.map(({ line }) => `Line ${line} is taken for a heading, not an edge.`);
  warnings.push(...[symbols, parities].flatMap((side) => similarNameWarnings(side).slice(0, 3)));
  if (repeats.length > 0)
    warnings.push(`An edge counts once, so these lines add nothing: ${listed(repeats)}.`);
  const gap = symbols.findIndex((name, i) => i > 0 && +name - +symbols[i - 1] > 1);
  if (gap > 0 && symbols.every((name) => NUMBER.test(name))) {
    warnings.push(
      `No edge has symbol ${+symbols[gap - 1] + 1}. The code has only the symbols that edges name.`,
    );
  }
  const sorted = blocks.map((block) => [...block].sort((a, b) => a - b));
  return ok({ input: { symbols, parities, blocks: sorted }, warnings });
}

/** A row for each symbol and a column for each parity. Its rank does not matter. */
export function readBiadjacency(text: string): Result<WithWarnings<Graph>> {
  const written = readColumns(text, 2);
  if (!written.ok) return written;
  const { columns, warnings } = written.value;
  const k = columns[0].length;
  const size = checkSize(k, k + columns.length);
  if (!size.ok) return size;
  const blocks = columns.map((column) => support(column).map((symbol) => symbol - 1));
  const [symbols, parities] = [k, columns.length].map((count) => oneTo(count).map(String));
  return ok({ input: { symbols, parities, blocks }, warnings });
}
