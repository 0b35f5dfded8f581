import { refuse } from './read-failure.ts';
import { RawMatrix, spacedCells, type FoundMatrices } from './raw-matrix.ts';

const BANNER =
  /%%MatrixMarket\s+matrix\s+(coordinate|array)\s+(integer|real|pattern)\s+(general|symmetric|skew-symmetric)/i;

/** The places of an array's entries: down each column, from the diagonal if the rest is mirrored. */
function* places(k: number, n: number, symmetry: string): Generator<number[], void> {
  for (let j = 1; j <= n; j++) {
    const top = symmetry === 'general' ? 1 : symmetry === 'symmetric' ? j : j + 1;
    for (let i = top; i <= k; i++) yield [i, j];
  }
}

/** A MatrixMarket file, or null if it has no banner. */
export function readMarket(lines: readonly string[], comments: string): FoundMatrices | null {
  if (!/%%MatrixMarket/i.test(comments)) return null;
  const [, layout, kind, symmetry] =
    BANNER.exec(comments)?.map((word) => word.toLowerCase()) ??
    refuse(1, 'only MatrixMarket matrices of integers, reals or a pattern are read');
  const head = lines.findIndex(Boolean) + 1;
  const size = spacedCells(lines[head - 1] ?? '');
  const sparse = layout === 'coordinate';
  if (size.length !== (sparse ? 3 : 2) || !size.every((word) => /^\d{1,9}$/.test(word))) {
    refuse(head || 1, 'the size of the MatrixMarket matrix is missing');
  }
  const [k, n, promised] = size.map(Number);
  if (symmetry !== 'general' && k !== n) refuse(head, 'a symmetric matrix must be square');
  const matrix = new RawMatrix('matrixmarket');
  matrix.reserve(head, k, n);
  const order = places(k, n, symmetry);
  const width = sparse ? (kind === 'pattern' ? 2 : 3) : 1;
  let count = 0;
  for (let line = head + 1; line <= lines.length; line++) {
    const words = spacedCells(lines[line - 1]);
    if (words.length === 0) continue;
    const place = sparse ? words.map(Number) : order.next().value;
    if (!place || ++count > promised) refuse(line, `there are more entries than line ${head} says`);
    if (words.length !== width) refuse(line, `there are ${words.length} numbers, not ${width}`);
    const [i, j] = place;
    const put = (row: number, column: number, text: string): void => {
      const cell = matrix.rows[row - 1]?.[column - 1];
      const cause = cell ? 'is given twice' : `is outside the ${k}×${n} matrix`;
      if (cell !== 0) refuse(line, `row ${row}, column ${column} ${cause}`, 'bad-matrix');
      matrix.rows[row - 1][column - 1] = matrix.cell(text, line, width);
    };
    const value = kind === 'pattern' ? '1' : words[width - 1];
    put(i, j, value);
    if (symmetry === 'general' || i === j) continue;
    put(j, i, symmetry === 'symmetric' ? value : String(-Number(value)));
  }
  if (sparse ? count < promised : !order.next().done) {
    refuse(head, `the file ends after ${count} entries, fewer than this line says`, 'bad-matrix');
  }
  return { matrices: [matrix], around: '' };
}
