// Reads an Excel workbook. Its libraries are large, so import this module only when one is opened.

import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { fail, ok, type Result } from '../base/result.ts';

const MOST_UNPACKED_BYTES = 30_000_000;
/** The reader fills in the rectangle up to the last cell, however few of its cells are in use. */
const MOST_CELLS = 2_000_000;
/** Excel keeps 15 digits of a number. */
const LEAST_ROUNDED = 1e15;

const TOO_LARGE = fail(
  'too-large',
  'This workbook is too large to open here. Copy the cells that you need, and paste them.',
);
const NOT_A_WORKBOOK = fail(
  'bad-file',
  'This file is damaged, or is not an Excel workbook. Save it as .xlsx or CSV, or copy its cells and paste them.',
);

/** A cell with a value: its attributes, and what it holds. */
const CELL = /<c\s([^<>]*[^<>/])>((?:<f\b[^<>]*>(?:[^<>]*<\/f>)?)?<v>[^<>]*<\/v>|<is>)/g;

function attribute(tag: string, name: string): string {
  return new RegExp(`(?:^|\\s)${name}="([^"]*)"`).exec(tag)?.[1] ?? '';
}

/** Null if the parts are too large. A part is never inflated beyond the size that it declares. */
function unpack(bytes: Uint8Array): Unzipped | null {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) =>
      /\.(xml|rels)$/.test(name) && (total += Math.max(size, originalSize)) <= MOST_UNPACKED_BYTES,
  });
  return total <= MOST_UNPACKED_BYTES ? parts : null;
}

/** For each style, the digits to which a format such as 00000000 pads a number, or else 0. */
function paddings(styles: string): number[] {
  const digits = new Map<string, number>();
  for (const [tag] of styles.matchAll(/<numFmt\s[^<>]*>/g)) {
    const format = attribute(tag, 'formatCode');
    if (/^0+$/.test(format)) digits.set(attribute(tag, 'numFmtId'), format.length);
  }
  const cellStyles = styles.slice(styles.indexOf('<cellXfs'), styles.indexOf('</cellXfs>'));
  return [...cellStyles.matchAll(/<xf\b[^<>]*>/g)].map(
    ([tag]) => digits.get(attribute(tag, 'numFmtId')) ?? 0,
  );
}

/** The reader ignores formats, so a number that Excel shows with leading zeros is made into text. */
function withLeadingZeros(sheet: string, digits: readonly number[]): string {
  return sheet.replace(CELL, (cell: string, tag: string, content: string) => {
    const width = digits[Number(attribute(tag, 's'))];
    const whole = /<v>(\d{1,15})<\/v>/.exec(content)?.[1];
    if (!width || !whole || !['', 'n'].includes(attribute(tag, 't'))) return cell;
    return `<c r="${attribute(tag, 'r')}" t="str"><v>${whole.padStart(width, '0')}</v>`;
  });
}

function cellCount(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of sheet.matchAll(
    /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>/]*>/g,
  )) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

/** A number whose last digits Excel has lost keeps the exponent with which Excel shows it. */
function cellText(value: unknown): string {
  if (typeof value === 'number' && value >= LEAST_ROUNDED)
    return value.toExponential(2).toUpperCase();
  if (typeof value === 'object' && value !== null) return JSON.stringify(value).slice(1, 11);
  return String(value ?? '');
}

export async function readWorkbook(
  bytes: Uint8Array,
): Promise<Result<{ name: string; rows: string[][] }[]>> {
  try {
    const parts = unpack(bytes);
    if (!parts) return TOO_LARGE;
    const digits = paddings(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
    let cells = 0;
    for (const name of Object.keys(parts).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
      const sheet = strFromU8(parts[name]);
      cells += cellCount(sheet);
      parts[name] = strToU8(withLeadingZeros(sheet, digits));
    }
    if (cells > MOST_CELLS) return TOO_LARGE;
    // The reader would inflate a large part in a worker, which the site's content policy forbids.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).slice().buffer);
    return ok(
      sheets.map(({ sheet, data }) => ({
        name: sheet,
        rows: data.map((row) => row.map(cellText)),
      })),
    );
  } catch {
    return NOT_A_WORKBOOK;
  }
}
