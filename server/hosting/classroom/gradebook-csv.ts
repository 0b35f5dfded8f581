// A class's marks as CSV files: for a spreadsheet, and for the grade imports of Moodle and Canvas.

import { stringify, type Options } from 'csv-stringify/sync';
import type {
  Gradebook,
  GradebookColumn,
  GradebookFormat,
} from '../../../shared/classroom/gradebook.ts';
import { columnTitle, moodleKey } from '../../../shared/classroom/gradebook-files.ts';

export type Cell = string | number;

/** A cell that begins like a formula gets an apostrophe before it. */
const TEXT_STAYS_TEXT: Options = {
  escape_formulas: true,
  // Where Excel splits at semicolons, an unquoted one would start a new cell.
  quoted_match: /[;\t]/,
  record_delimiter: 'windows',
};

/** The byte order mark makes Excel read accents. */
export function spreadsheetCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify([...rows], { ...TEXT_STAYS_TEXT, bom: true });
}

export const percent = (mark: number | null, none = ''): Cell =>
  mark === null ? none : Math.round(100 * mark);

/**
 * Canvas finds an assignment again by its title, so a heading depends on no date and no other column.
 * The id at its end also keeps it apart from every other heading, from the headings that the platforms
 * reserve, and from Canvas's own "Title (123)", which names the assignment with that number.
 */
function heading(column: GradebookColumn): string {
  return `${columnTitle(column)} [${column.id}]`;
}

function forSpreadsheet({ columns, rows }: Gradebook): string {
  return spreadsheetCsv([
    ['name', 'student number', 'email', ...columns.map(heading), 'mean'],
    ...rows.map(({ name, number, email, marks, mean }) => [
      name,
      number,
      email,
      ...[...marks, mean].map((mark) => percent(mark)),
    ]),
  ]);
}

const MOODLE_FIELDS = { email: 'Email address', number: 'ID number' } as const;
/** Moodle reads an empty cell as no grade only in a grade item that exists already. */
const MOODLE_NO_GRADE = '-';

/**
 * Moodle gives the marks of a row with an empty identifier to the student of the row above. So the
 * file has only the students with the key, and only the identifiers that all of them have.
 */
function forMoodle({ columns, rows }: Gradebook): string {
  const key = moodleKey(rows);
  const known = rows.filter((row) => row[key]);
  const fields = (['email', 'number'] as const).filter((field) => known.every((row) => row[field]));
  return stringify(
    [
      [...fields.map((field) => MOODLE_FIELDS[field]), 'Full name', ...columns.map(heading)],
      ...known.map((row) => [
        ...fields.map((field) => row[field]),
        row.name,
        ...row.marks.map((mark) => percent(mark, MOODLE_NO_GRADE)),
      ]),
    ],
    {
      ...TEXT_STAYS_TEXT,
      cast: { string: (value) => ({ value, escape_formulas: value !== MOODLE_NO_GRADE }) },
    },
  );
}

/**
 * Canvas skips a column whose heading has the name of one of its totals in it, and takes any row
 * with "Points Possible" in its name for the row of maximum marks. It looks for them with capitals.
 */
const CANVAS_PHRASES =
  /(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)|Points Possible/g;
const withoutCanvasPhrases = (text: string): string =>
  text.replace(CANVAS_PHRASES, (phrase) => phrase.toLowerCase());

/** Canvas needs its five columns in this order. "ID" is its own number for a user, so it is empty. */
function forCanvas({ columns, rows }: Gradebook): string {
  const headings = columns.map((column) => withoutCanvasPhrases(heading(column)));
  return stringify(
    [
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', ...headings],
      ['Points Possible', '', '', '', '', ...columns.map(() => 100)],
      ...rows.map(({ name, number, email, marks }) => [
        ...[withoutCanvasPhrases(name), '', number, email, ''],
        ...marks.map((mark) => percent(mark)),
      ]),
    ],
    TEXT_STAYS_TEXT,
  );
}

const WRITERS = { spreadsheet: forSpreadsheet, moodle: forMoodle, canvas: forCanvas };

/** Marks are whole percentages, as the pages show them. */
export function gradebookCsv(book: Gradebook, format: GradebookFormat): string {
  return WRITERS[format](book);
}
