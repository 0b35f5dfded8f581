import { matrixOf } from '../codes/code.ts';
import { namedCode } from '../constructions/catalogue.ts';
import { ReadFailure } from './read-failure.ts';
import { RawMatrix, type FoundMatrices } from './raw-matrix.ts';

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/**
 * The code of a record or a certificate, or null for any other text. A bare {q, rows} is left to
 * the reader of lists, which knows the line of each row.
 */
export function readDocument(text: string): FoundMatrices | null {
  const value = /^\s*\{/.test(text) && text.includes('"code"') ? parsed(text) : null;
  if (!isObject(value) || 'rows' in value) return null;
  let { code } = value;
  if (typeof code === 'string') {
    const named = namedCode(code);
    if (!named.ok) throw new ReadFailure('bad-text', named.error.message);
    code = matrixOf(named.value);
  }
  if (!isObject(code) || typeof code.q !== 'number' || !Array.isArray(code.rows)) return null;
  const matrix = new RawMatrix('json');
  const spelled = (entry: unknown): string =>
    typeof entry === 'number' ? String(entry) : typeof entry;
  for (const row of code.rows) matrix.add(1, Array.isArray(row) ? row.map(spelled) : ['']);
  return { matrices: [matrix], around: `GF(${code.q})` };
}
