import { range } from '../base/arrays.ts';
import { quoted, refuse } from './read-failure.ts';
import { RawMatrix, spacedCells, type FoundMatrices } from './raw-matrix.ts';

/** Whether the text starts like an alist: the sizes, the greatest weights, then all the weights. */
function isAlist(lines: readonly string[]): boolean {
  const head = lines.filter(Boolean).slice(0, 5);
  if (head.length < 5 || head.some((line) => /[^\d\s]/.test(line))) return false;
  const [size, most, down, across] = head.map((line) => spacedCells(line).map(Number));
  if (size.length < 2 || size.length > 3 || most.length !== 2 || size.includes(0)) return false;
  return (down.length === size[0] && across.length === size[1]) || (size[0] > 3 && down.length > 3);
}

function* numbersOf(lines: readonly string[]): Generator<{ value: number; line: number }, void> {
  for (const [i, text] of lines.entries()) {
    for (const [word] of text.matchAll(/\S+/g)) {
      if (!/^\d{1,9}$/.test(word)) refuse(i + 1, `${quoted(word)} is not a number of an alist`);
      yield { value: Number(word), line: i + 1 };
    }
  }
}

/**
 * Reads MacKay's sparse format, which lists the rows of each column and then the columns of each
 * row. Null for any other text.
 */
export function readAlist(lines: readonly string[]): FoundMatrices | null {
  if (!isAlist(lines)) return null;
  const numbers = numbersOf(lines);
  let line = 1;
  const next = (): number => {
    const number = numbers.next().value ?? refuse(line, 'the alist ends too early');
    line = number.line;
    return number.value;
  };
  const matrix = new RawMatrix('alist');
  const [n, k] = [next(), next()];
  const q = spacedCells(lines[line - 1]).length === 3 ? next() : undefined;
  const around = `${'\n'.repeat(line - 1)}GF(${q ?? 2})`;
  matrix.reserve(line, k, n);
  range(2).forEach(next);
  const [down, across] = [range(n).map(next), range(k).map(next)];
  const nextEntry = (most: number): number[] => {
    let index = next();
    // Short lists may be padded with zeros.
    while (index === 0) index = next();
    if (index > most) refuse(line, `the index ${index} is above ${most}`, 'bad-matrix');
    const value = q ? next() : 1;
    if (value === 0) refuse(line, 'an alist lists no zero entry', 'bad-matrix');
    return [index - 1, matrix.cell(String(value), line, index)];
  };
  const disagree = (): never => refuse(line, "the alist's columns and rows disagree", 'bad-matrix');
  let unmatched = 0;
  down.forEach((weight, j) => {
    for (let left = weight; left > 0; left--, unmatched++) {
      const [i, cell] = nextEntry(k);
      matrix.rows[i][j] = cell;
    }
  });
  across.forEach((weight, i) => {
    const seen = new Set<number>();
    for (let left = weight; left > 0; left--, unmatched--) {
      const [j, cell] = nextEntry(n);
      if (matrix.rows[i][j] !== cell || seen.has(j)) disagree();
      seen.add(j);
    }
  });
  if (unmatched !== 0) disagree();
  for (const rest of numbers) {
    if (rest.value) refuse(rest.line, 'the alist has ended, so this may be a second matrix');
  }
  return { matrices: [matrix], around: q ? around : '' };
}
