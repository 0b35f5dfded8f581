import { MAX_COLUMNS } from '../codes/code.ts';
import { RawMatrix, spacedCells, type FoundMatrices } from './raw-matrix.ts';
import { COMPUTED, refuse } from './read-failure.ts';
import { blanked, lineAt, lineEnds } from './source.ts';

const BEGIN = /\\begin\{((?:[pbBvV]?(?:small)?matrix|array|tabular)\*?)\}/g;
const DECORATION =
  /\\(?:[hv]?phantom|cline|color)\{[^{}]{0,20}\}|\\(?:hline|hdashline|(?:top|mid|bottom)rule|math[a-z]{2}|text[a-z]{0,2}|boldsymbol|bm|bf|q?quad|[,;:! ])|[$~]/g;
const TRANSPOSED = /^\s*(?:\\right\s*[)\]]\s*)?(?:\^|')/;

/** Skips the position and the column types that follow \begin. */
function bodyStart(text: string, from: number, environment: string): number {
  let at = from + (/^\s*\[[a-z]\]/.exec(text.slice(from, from + 20))?.[0].length ?? 0);
  if (environment.includes('matrix')) return at;
  for (let depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    if (text[at] === '}' && --depth === 0) break;
  }
  return at + 1;
}

function rawMatrixOf(body: string, first: number): RawMatrix {
  const matrix = new RawMatrix('latex');
  let line = first;
  for (const written of body.split(/\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b/)) {
    const row = written.replace(DECORATION, '').replace(/\{(-?\d{1,3})\}/g, '$1');
    const cells = row.includes('&')
      ? row.split('&', MAX_COLUMNS + 1).map((cell) => cell.trim())
      : matrix.unpacked(spacedCells(row));
    if (cells.length > 0) matrix.add(line + lineEnds(row.slice(0, row.search(/\S/))), cells);
    line += lineEnds(written);
  }
  return matrix;
}

/** The matrix and array environments of a text, or null if it has none. */
export function readLatex(text: string): FoundMatrices | null {
  const matrices: RawMatrix[] = [];
  let around = '';
  let at = 0;
  for (const { 0: begin, 1: environment, index } of text.matchAll(BEGIN)) {
    const line = lineAt(text, index);
    const closing = `\\end{${environment}}`;
    const start = bodyStart(text, index + begin.length, environment);
    const end = text.indexOf(closing, start);
    if (end < 0) refuse(line, `${begin} is never closed`);
    const body = text.slice(start, end);
    around += `${text.slice(at, index)}§${blanked(text.slice(index, end))}`;
    at = end + closing.length;
    if (body.includes('\\begin') || TRANSPOSED.test(text.slice(at, at + 80)))
      refuse(line, COMPUTED);
    if (matrices.push(rawMatrixOf(body, lineAt(text, start))) === 3) break;
  }
  const bare = text.includes('&') && text.split('\n').every((line) => !line || line.includes('&'));
  if (matrices.length === 0 && bare) return { matrices: [rawMatrixOf(text, 1)], around: '' };
  return matrices.length > 0 ? { matrices, around: around + text.slice(at) } : null;
}
