import { fieldOf } from '../../algebra/field.ts';
import { fail, ok, type Result } from '../../result.ts';
import { counted, listed } from '../../words.ts';
import { checkCode, type Code, type CodeError } from '../code.ts';
import { readRows, type WrittenRow } from './rows.ts';

export interface ReadOptions {
  /** The size of the field. Without it, only a matrix of zeros and ones is read, as binary. */
  readonly field?: number;
}

export interface Reading {
  readonly code: Code;
  /** Sentences on what was read but may not be what the writer meant. */
  readonly warnings: readonly string[];
}

export type ReadError = CodeError | 'bad-text' | 'needs-field';

function checkRows(rows: readonly WrittenRow[], field?: number): Result<null, ReadError> {
  const [first] = rows;
  const q = field ?? 2;
  for (const { line, entries } of rows) {
    if (entries.length !== first.entries.length) {
      const length = counted(entries.length, 'entry', 'entries');
      const message = `Line ${line} has ${length}, but line ${first.line} has ${first.entries.length}.`;
      return fail('bad-matrix', message);
    }
    const index = entries.findIndex((entry) => entry < 0 || entry >= q);
    if (index < 0) continue;
    const entry = `Line ${line}, entry ${index + 1}: ${entries[index]}`;
    return field === undefined
      ? fail('needs-field', `${entry} is not 0 or 1, and no field is stated.`)
      : fail('bad-matrix', `${entry} is not in GF(${q}), whose entries run from 0 to ${q - 1}.`);
  }
  return ok(null);
}

function doubts({ field, columns }: Code, packed: boolean): string[] {
  const warnings: string[] = [];
  if (packed && field.q > 10) {
    warnings.push('Each digit was read as one entry. Put spaces between entries of 10 or more.');
  }
  const zero = columns.flatMap((column, j) => (column.some(Boolean) ? [] : [j + 1]));
  if (zero.length > 0) {
    const subject = zero.length === 1 ? `Column ${zero[0]} is` : `Columns ${listed(zero)} are`;
    warnings.push(`${subject} zero, and in no recovery set.`);
  }
  return warnings;
}

/** A code from the text of its generator matrix. An error names the line that causes it. */
export function readCode(text: string, { field }: ReadOptions = {}): Result<Reading, ReadError> {
  const known = fieldOf(field ?? 2);
  if (!known.ok) return known;
  const written = readRows(text);
  if (!written.ok) return written;
  const { rows, packed } = written.value;
  if (rows.length === 0) return fail('bad-text', 'There is no matrix: no line holds a number.');
  const checked = checkRows(rows, field);
  if (!checked.ok) return checked;
  const code = checkCode({ q: known.value.q, rows: rows.map(({ entries }) => entries) });
  return code.ok ? ok({ code: code.value, warnings: doubts(code.value, packed) }) : code;
}
