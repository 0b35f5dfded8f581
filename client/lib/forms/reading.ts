import { matrixOf, type Matrix } from '../../../shared/codes/code.ts';
import { decodeText } from '../../../shared/formats/encoding.ts';
import { readCode, type Reading } from '../../../shared/formats/read.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { COLUMNS_SHOWN, type MatrixCorner } from '../board/view.ts';
import { MOST_BYTES_SENT, type MatrixSource } from './source.ts';

export interface MatrixReading {
  readonly matrix: Matrix;
  readonly corner: MatrixCorner;
  readonly format: string;
  readonly warnings: readonly string[];
}

const FORMAT_NAMES: Record<Reading['format'], string> = {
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

/** `sent` refuses a matrix that the server would. */
export async function readMatrix(
  { text, file, field, parityCheck }: MatrixSource,
  sent: boolean,
): Promise<Result<MatrixReading>> {
  if (file) {
    try {
      text = decodeText(new Uint8Array(await file.arrayBuffer()));
    } catch {
      return fail('bad-file', `${file.name} cannot be read. It may have moved, or be too large.`);
    }
  }
  const read = readCode(text, { field: field ?? undefined, parityCheck });
  if (!read.ok) return read;
  const { code, format, warnings } = read.value;
  const { k, n, columns } = code;
  // An entry takes a digit and a comma at least, so most refusals need no copy of the matrix.
  const matrix = sent && 2 * k * n > MOST_BYTES_SENT ? null : matrixOf(code);
  if (!matrix || (sent && JSON.stringify(matrix).length > MOST_BYTES_SENT)) {
    return fail(
      'too-large',
      `This ${k} × ${n} matrix is too large to send: the server takes 1 MB, or about 500,000 one-digit entries. Choose a large code by name, or give the file to the batchgame command.`,
    );
  }
  const corner = { k, n, field: { q: code.field.q }, columns: columns.slice(0, COLUMNS_SHOWN) };
  return ok({ matrix, corner, format: FORMAT_NAMES[format], warnings });
}
