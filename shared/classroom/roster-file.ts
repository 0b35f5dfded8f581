// Reads a roster from the rows of a class list, in two steps. `proposeRoster` says what each column
// seems to hold and which rows are not students. The teacher may change both, and `readRoster` then
// gives each row's entry, or the reason why it cannot be imported.

import { range } from '../base/arrays.ts';
import { fail, ok, type Result } from '../base/result.ts';
import type { Rows, Sheet } from '../formats/spreadsheet.ts';
import { nameKey, oneLine } from './names.ts';
import {
  EXPONENT,
  GROUPED,
  headingRow,
  isEmail,
  isIdentifier,
  lastAndFirst,
  proposeRoles,
  type Role,
} from './roster-columns.ts';
import { LONGEST_ROSTER_FIELD, looseName, MOST_STUDENTS, type RosterEntry } from './roster.ts';

export interface ListRow {
  /** The number that a spreadsheet shows for the row. */
  readonly row: number;
  readonly cells: readonly string[];
  /** Why the row is not imported, or null if it is. */
  readonly leftOut: string | null;
}

export interface RosterProposal {
  readonly sheet: string;
  /** Empty if the list has none. */
  readonly headings: readonly string[];
  readonly roles: readonly Role[];
  /** Every row that is not blank. */
  readonly rows: readonly ListRow[];
}

interface RosterRow extends ListRow {
  readonly entry: RosterEntry;
  /** Why the row cannot be imported as it is. */
  readonly fault: string | null;
  /** Something to check, which does not stop the import. */
  readonly doubt: string | null;
}

/** A list may have titles, totals and repeats besides its students. */
const MOST_ROWS = 2 * MOST_STUDENTS;
const MOST_COLUMNS = 500;

/** What people and programs write in a cell that has no value. */
const NO_VALUE = /^([-–—?.]+|#?n\/a|na|nan|null|none|\\N)$/i;
const SPREADSHEET_ERROR = /^#(#+|N\/A|[A-Z/0]+[!?])$/;
/** A lost letter, or UTF-8 that was once read as Western European. */
const DAMAGED = /\ufffd|\p{L}\?|\?\p{L}|[ÃÅÐ][\u0080-\u00bf\u0152-\u2122]/u;

/** Removes what spreadsheets put around a value to keep it text, as in ="007" and '007. */
function cellText(written: string): string {
  return oneLine(written.replace(/[\u200b\u200e\u200f\u2060\u00ad]/g, ''))
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[\d=+@-])|^mailto:/, '')
    .replace(/^(\d+)[.,]0{1,2}$/, '$1');
}

/** Lines such as "1. Ada Lovelace 00123 <ada@example.edu>" become a name, a number and an email. */
function splitLines(lines: readonly string[]): Rows {
  const split = lines.map((line) => {
    const words = line.replace(/^(\d{1,3}[.)]|[-*•]) /, '').split(' ');
    const bare = words.map((word) => word.replace(/^[<(]|[>),;]+$/g, ''));
    const email = bare.findIndex(isEmail);
    const number = bare.findIndex((word) => isIdentifier(word) && !isEmail(word));
    const name = words.filter((_, at) => at !== email && at !== number).join(' ');
    return { whole: words.join(' '), cells: [name, bare[number] ?? '', bare[email] ?? ''] };
  });
  const identified = split.filter(({ cells }) => cells[1] || cells[2]).length;
  const most = identified > lines.filter(Boolean).length / 2;
  return split.map(({ whole, cells }) => (most ? cells : [whole]));
}

/** Rows of equal length, with clean cells. */
function tidy(written: Rows): Rows {
  const rows = written.map((row) => row.slice(0, MOST_COLUMNS).map(cellText));
  const filled = rows.filter((row) => row.some(Boolean));
  const width = Math.max(...filled.map((row) => row.findLastIndex(Boolean) + 1));
  if (width === 1) return splitLines(rows.map(([line = '']) => line));
  // A single line of whole names is a list too.
  const names = filled[0].filter(Boolean);
  if (filled.length === 1 && headingRow(filled) < 0 && names.every((cell) => cell.includes(' '))) {
    return splitLines(names);
  }
  return rows.map((row) => (row.some(Boolean) ? range(width).map((at) => row[at] ?? '') : []));
}

/** Why the row at `index` seems not to be a student, or null. */
function reasonToLeaveOut(rows: Rows, index: number, heading: number): string | null {
  const cells = rows[index].filter(Boolean);
  const line = cells.join(' ');
  if (index < heading) return 'Above the headings';
  if (index === heading || line === rows[heading]?.filter(Boolean).join(' ')) return 'Headings';
  if (cells.some((cell) => /^points possible$/i.test(cell))) return 'Canvas’s points';
  if (cells.every((cell) => /^(manual posting|muted)\b/i.test(cell))) return 'Canvas’s settings';
  const test = /^(student,? test|test student)$|_previewuser$/i;
  if ([...cells, cells.slice(0, 2).join(' ')].some((cell) => test.test(cell)))
    return 'A test student';
  const total = /^((grand )?totals?|sum|count|average|mean|summe|gesamt)( ?[:(]| \d|$)/i.test(line);
  const remark =
    cells.length === 1 && !isIdentifier(line) && /^(#\s|\/\/|```)|:|\d{3}|^\d+ /.test(line);
  const rule = !/[\p{L}\p{N}]/u.test(line);
  // A title stands apart from a list whose own rows follow one another.
  const filled = (at: number): boolean => rows[at]?.some(Boolean) ?? false;
  const first = rows.findIndex((row) => row.some(Boolean));
  const apart = index === first && !filled(index + 1) && filled(index + 2) && filled(index + 3);
  return total || remark || rule || (apart && cells.length === 1) ? 'Not a student' : null;
}

function proposeSheet({ name, rows: written }: Sheet): RosterProposal {
  const table = tidy(written);
  const heading = headingRow(table);
  const seen = new Map<string, number>();
  const rows = table.flatMap((cells, index): ListRow[] => {
    if (!cells.some(Boolean)) return [];
    // Two rows with only the same name may be two people, so the teacher decides about those.
    const key = cells.join('\t');
    const earlier = cells.some(isIdentifier) && seen.get(key);
    const reason = reasonToLeaveOut(table, index, heading);
    if (!earlier) seen.set(key, index + 1);
    return [
      { row: index + 1, cells, leftOut: reason ?? (earlier ? `Repeats row ${earlier}` : null) },
    ];
  });
  const students = rows.filter(({ leftOut }) => !leftOut);
  const columns = range(rows[0]?.cells.length ?? 0).map((at) =>
    students.map(({ cells }) => cells[at]),
  );
  // "Lovelace, Ada" has a space after its comma, and a CSV file's "Ada,Lovelace" has none.
  const spaced = written.filter((row) =>
    row.some((cell, at) => at > 0 && /^ \p{L}[^@\d]*$/u.test(cell)),
  );
  const short = columns.length === 2 || spaced.length > students.length / 2;
  const headings = table[heading] ?? [];
  return {
    sheet: name,
    headings,
    roles: proposeRoles(headings, columns, short && spaced.length > 0),
    rows,
  };
}

/** A proposal for each sheet that has anything in it, with the most complete class list first. */
export function proposeRoster(sheets: readonly Sheet[]): Result<RosterProposal[]> {
  const sizeOf = ({ rows }: Sheet): number =>
    rows.filter((row) => row.some((cell) => cellText(cell))).length;
  const filled = sheets.filter((sheet) => sizeOf(sheet) > 0);
  if (filled.length === 0) return fail('empty-list', 'There is nothing in this list.');
  const fitting = filled.filter((sheet) => sizeOf(sheet) <= MOST_ROWS);
  if (fitting.length === 0) {
    const rows = sizeOf(filled[0]);
    return fail(
      'too-large',
      `This list has ${rows} rows, and a class holds at most ${MOST_STUDENTS} students.`,
    );
  }
  const fields = ({ roles }: RosterProposal): number =>
    roles.filter((role) => role !== 'unused' && role !== 'first').length;
  return ok(fitting.map(proposeSheet).sort((a, b) => fields(b) - fields(a)));
}

function entryOf(cells: readonly string[], roles: readonly Role[]): RosterEntry {
  const of = (role: Role): string[] => cells.filter((cell, at) => cell && roles[at] === role);
  const value = (role: Role): string => of(role).find((cell) => !NO_VALUE.test(cell)) ?? '';
  const turned = of('reversed').flatMap((name) => lastAndFirst(name)?.reverse() ?? name);
  const [firsts, lasts] = [of('first'), of('last')];
  // Chinese, Japanese and Korean names have the family name first.
  const eastern = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]+$/u;
  const parts = eastern.test([...firsts, ...lasts].join('')) ? [lasts, firsts] : [firsts, lasts];
  const name = [...of('name'), ...turned, ...parts.flat()].filter(
    (part) => !/^[-–—.]+$/.test(part),
  );
  // Brightspace writes # before every number.
  const number = value('number')
    .normalize('NFKC')
    .replace(/^#(?=\w+$)/, '');
  return { name: name.join(' '), number, email: value('email').replace(/^<|[>,;]+$/g, '') };
}

function faultOf({ name, number, email }: RosterEntry): string | null {
  if (!nameKey(name)) return 'It has no name.';
  const error = [...name.split(' '), number, email].find((text) => SPREADSHEET_ERROR.test(text));
  if (error) return `The spreadsheet saved “${error}” in place of a value.`;
  if (EXPONENT.test(number)) {
    return `A spreadsheet has turned the student number into ${number}. Take the list from its source again, with that column as text.`;
  }
  if (email && !isEmail(email)) return `“${email}” is not an email address.`;
  if ([name, number, email].some(({ length }) => length > LONGEST_ROSTER_FIELD)) {
    return `A name, number or email can have at most ${LONGEST_ROSTER_FIELD} characters.`;
  }
  return null;
}

/** The length of the student numbers, if most of them are digits of one length. */
function usualDigits(numbers: readonly string[]): number {
  const lengths = numbers.filter((number) => /^\d+$/.test(number)).map(({ length }) => length);
  const longest = Math.max(0, ...lengths);
  return lengths.filter((length) => length === longest).length > numbers.length / 2 ? longest : 0;
}

function doubtOf({ name, number }: RosterEntry, digits: number): string | null {
  if (DAMAGED.test(name)) return 'A letter of this name seems to be damaged.';
  if (/[\d@<>[\]*=]/.test(name)) return 'This does not look like a name.';
  if (GROUPED.test(number)) {
    return 'A spreadsheet may have put the separators into this number.';
  }
  if (/^\d+$/.test(number) && number.length < digits) {
    return 'This number is shorter than the others. A spreadsheet may have dropped its leading zeros.';
  }
  return null;
}

export function readRoster({ roles, rows }: Pick<RosterProposal, 'roles' | 'rows'>): RosterRow[] {
  const entries = rows.map(({ cells }) => entryOf(cells, roles));
  const digits = usualDigits(
    entries.filter((_, at) => !rows[at].leftOut).map(({ number }) => number),
  );
  const firstRows = new Map<string, number>();

  function repeatOf({ name, number, email }: RosterEntry, row: number): string | null {
    const identifiers = { 'student number': number, email, name: number || email ? '' : name };
    for (const [field, value] of Object.entries(identifiers)) {
      const key = `${field} ${(field === 'name' ? looseName : nameKey)(value)}`;
      const earlier = firstRows.get(key);
      if (earlier) return `Row ${earlier} has the same ${field}.`;
      if (value) firstRows.set(key, row);
    }
    return null;
  }

  return rows.map((listRow, at) => {
    const entry = entries[at];
    if (listRow.leftOut) return { ...listRow, entry, fault: null, doubt: null };
    const fault = faultOf(entry) ?? repeatOf(entry, listRow.row);
    return { ...listRow, entry, fault, doubt: fault ? null : doubtOf(entry, digits) };
  });
}
