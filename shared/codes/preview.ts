// How much of a matrix a page shows, edits and sends.

import { fail, ok, type Result } from '../base/result.ts';
import type { LinearCode } from './code.ts';

export const COLUMNS_SHOWN = 64;

/** As much of a code as its picture needs: the size, and the first `COLUMNS_SHOWN` columns. */
export interface MatrixCorner extends Pick<LinearCode, 'k' | 'n' | 'columns'> {
  readonly field: { readonly q: number };
}

/** A larger matrix is shown in part, and not edited by hand. */
export const MOST_EDITED = { k: 32, n: 64 };

export function isEditable(k: number, n: number): boolean {
  return k <= MOST_EDITED.k && n <= MOST_EDITED.n;
}

/** The most that the server accepts in one request, less room for a game's other settings. */
export const MOST_BYTES_SENT = 2 ** 20 - 1024;

export function cornerOf({ k, n, field, columns }: LinearCode): MatrixCorner {
  return { k, n, field: { q: field.q }, columns: columns.slice(0, COLUMNS_SHOWN) };
}

/** Fails for a code that is too large for an address, a text box or a request, and names the command to use. */
export function checkFitsPage({ k, n }: LinearCode, command: string): Result<null> {
  if (2 * k * n <= MOST_BYTES_SENT) return ok(null);
  return fail('too-large', `A ${k} × ${n} matrix is too large for this page. Use ${command}.`);
}
