// Turns pasted cells, a CSV file or an Excel workbook into rows of text. Blank rows are kept, so that
// a row has the number that the spreadsheet shows for it.

import Papa from 'papaparse';
import { fail, ok, type Result } from '../base/result.ts';
import { decodeText, type CodePage } from './encoding.ts';

export type Rows = readonly (readonly string[])[];

export interface Sheet {
  /** Empty unless the sheet is one of a workbook. */
  readonly name: string;
  readonly rows: Rows;
}

export const MOST_FILE_BYTES = 10_000_000;

/** In order of preference, since a comma is also found inside names and numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 200;
const SAVE_AS = 'Save it as .xlsx or CSV, or copy its cells and paste them.';

/** The delimiter that gives most rows the same number of cells, and more than one. */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS });
    const counts: number[] = [0];
    for (const { length } of data) if (length > 1) counts[length] = (counts[length] ?? 0) + 1;
    // People leave out the empty cells at the end of a row, so uneven rows count for something too.
    const split = data.filter((row) => row.length > 1).length;
    return (Math.max(...Object.values(counts)) + 2 * split) / (errors.length > 0 ? 2 : 1);
  });
  const best = Math.max(...scores);
  return DELIMITERS[scores.findIndex((score) => score >= 0.7 * best)];
}

/** Reads cells that are separated by tabs, semicolons, bars or commas. They are not trimmed. */
export function readDelimited(written: string): Result<Sheet[]> {
  // The last character is the end-of-file mark of old Windows programs.
  const whole = written.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '');
  // Excel takes the delimiter from a first line such as "sep=;", and does not show that line.
  const [directive = '', declared] = /^"?sep=(.)"?.*\n/i.exec(whole) ?? [];
  const text = whole.slice(directive.length);
  const delimiter = declared ?? delimiterOf(text);
  // A quote opens a cell even if spaces were typed before it.
  const tight = text.replace(
    new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}]) +"(?!")`, 'gm'),
    '$1"',
  );
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  const [error] = errors;
  if (!error) return ok([{ name: '', rows: data }]);
  const row = (error.row ?? 0) + 1;
  return fail(
    'bad-quotes',
    `Row ${row} has a quotation mark that does not close its cell. Remove it.`,
  );
}

/** Reads a file by its content, since some programs give a text file the extension .xls. */
export async function readSpreadsheet(
  bytes: Uint8Array,
  codePage: CodePage | null = null,
): Promise<Result<Sheet[]>> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return (await import('./xlsx.ts')).readWorkbook(bytes);
  if (start === '\xd0\xcf\x11\xe0') {
    return fail('bad-file', `This is an old Excel file, or one with a password. ${SAVE_AS}`);
  }
  const text = codePage ? new TextDecoder(codePage).decode(bytes) : decodeText(bytes);
  if (
    text.replace(/\0+$/, '').includes('\0') ||
    /^\s*(%PDF|\{\\rtf|<[!?a-z]|[[{]\s*[[{"])/i.test(text)
  ) {
    return fail('bad-file', `This file is not a table that can be read here. ${SAVE_AS}`);
  }
  return readDelimited(text);
}

/** A CSV file that Excel opens as UTF-8, in which no cell can be taken for a formula. */
export function writeCsv(rows: Rows): string {
  return `\ufeff${Papa.unparse([...rows], { escapeFormulae: true })}\r\n`;
}
