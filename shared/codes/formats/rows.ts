import { fail, ok, type Result } from '../../result.ts';

/** One row of a matrix as it was written, and the line, from 1, that it stands on. */
export interface WrittenRow {
  readonly line: number;
  readonly entries: readonly number[];
}

export interface WrittenRows {
  readonly rows: readonly WrittenRow[];
  /** Whether nothing stood between the entries, so that each digit was taken for one. */
  readonly packed: boolean;
}

const SEPARATOR = /\s*[,;]\s*|\s+/;
/** Numerical programs save 1 as 1.0 or 1.000e+00. But 01 is more likely two entries than one. */
const NUMBER = /^[+-]?(0|[1-9]\d*)(\.\d*)?(e[+-]?\d+)?$/i;
/** A spreadsheet's error values, such as #N/A and #REF!, are not comments: that would drop a row. */
const COMMENT = /#(?!N\/[AVBD]\b|[\p{Lu}/0¡]+[!?])/u;
/** The fence of a Markdown block, or the line by which a CSV file declares its separator. */
const WRAPPING = /^(```\w*|sep=.?)$/;

/** A line without its comment, invisible characters and the empty cells that spreadsheets append. */
function contentOf(line: string): string {
  const text = line
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .split(COMMENT, 1)[0]
    .replace(/\p{Cf}/gu, '');
  let end = text.length;
  while (end > 0 && /[\s,;]/.test(text[end - 1])) end--;
  return text.slice(0, end).trimStart();
}

function unquoted(cell: string): string {
  return /^"(.*)"$/.exec(cell)?.[1] ?? cell;
}

function notANumber(line: number, index: number, cell: string): string {
  const shown = cell.slice(0, 20).replace(/\p{Cc}/gu, '?');
  if (/^\d+$/.test(cell) && cell.startsWith('0')) {
    return `Line ${line}, entry ${index + 1}: "${shown}" may be one entry or several. Put a space between all entries of a row, or between none.`;
  }
  const what = cell ? `"${shown}" is not a whole number` : 'the entry is missing';
  return `Line ${line}, entry ${index + 1}: ${what}. Write one row of the matrix a line, and start any other line with #.`;
}

/** Rows of numbers, one a line: "1 0 1", "1,0,1" or "101". Blank lines and # comments are skipped. */
export function readRows(text: string): Result<WrittenRows, 'bad-text'> {
  const lines = text
    .split(/\r*\n|[\r\u0085\u2028\u2029]/)
    .map((each, index) => ({ line: index + 1, content: contentOf(each) }))
    .filter(({ content }) => content && !WRAPPING.test(content));
  const rows: WrittenRow[] = [];
  let packed = false;
  for (const { line, content } of lines) {
    const digitsOnly = /^\d{2,}$/.test(unquoted(content));
    const cells = digitsOnly ? [...unquoted(content)] : content.split(SEPARATOR).map(unquoted);
    const bad = cells.findIndex((cell) => !NUMBER.test(cell) || !Number.isInteger(Number(cell)));
    if (bad >= 0) return fail('bad-text', notANumber(line, bad, cells[bad]));
    rows.push({ line, entries: cells.map(Number) });
    packed ||= digitsOnly;
  }
  return ok({ rows, packed });
}
