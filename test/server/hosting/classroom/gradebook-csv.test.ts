// The platforms' rules are those of Canvas's lib/gradebook_importer.rb and of Moodle's
// grade/import/csv/classes/load_data.php.

import { describe, expect, test } from 'vitest';
import { gradebookCsv } from '../../../../server/hosting/classroom/gradebook-csv.ts';
import {
  GRADEBOOK_FORMATS,
  type Gradebook,
  type GradebookColumn,
  type GradebookFormat,
  type GradebookRow,
} from '../../../../shared/classroom/gradebook.ts';
import { unmatched } from '../../../../shared/classroom/gradebook-files.ts';

const column = (id: string, title: string, date = 0): GradebookColumn => ({
  id,
  kind: id.startsWith('run-') ? 'lesson' : 'homework',
  title,
  date,
  open: false,
});

function row(name: string, number = '', email = '', marks = [1, null]): GradebookRow {
  return { student: name, personalCode: 'SECRET', name, number, email, marks, mean: marks[0] };
}

const BOOK: Gradebook = {
  columns: [column('run-1', 'Sums'), column('hw-a1b2', 'Sums')],
  rows: [
    row('Zoë, "Z"', '007', 'zoe@example.edu', [0.666, 0]),
    row('Guest'),
    row('Bo', '008', 'bo@example.edu'),
  ],
};

const lines = (book: Partial<Gradebook>, format: GradebookFormat): string[] =>
  gradebookCsv({ ...BOOK, ...book }, format)
    .split('\r\n')
    .slice(0, -1);

const headings = (columns: GradebookColumn[], format: GradebookFormat): string[] =>
  lines({ columns, rows: [] }, format)[0]
    .split(',')
    .filter((heading) => heading.endsWith(']'));

test('a spreadsheet has every student and their mean, after a byte order mark', () => {
  expect(lines({}, 'spreadsheet')).toEqual([
    '\ufeffname,student number,email,Sums [run-1],Sums [hw-a1b2],mean',
    '"Zoë, ""Z""",007,zoe@example.edu,67,0,67',
    'Guest,,,100,,100',
    'Bo,008,bo@example.edu,100,,100',
  ]);
});

describe('Moodle', () => {
  test('gets a dash for no grade, and no row without an identifier', () => {
    expect(lines({}, 'moodle')).toEqual([
      'Email address,ID number,Full name,Sums [run-1],Sums [hw-a1b2]',
      'zoe@example.edu,007,"Zoë, ""Z""",67,0',
      'bo@example.edu,008,Bo,100,-',
    ]);
    expect(unmatched(BOOK.rows, 'moodle').map(({ name }) => name)).toEqual(['Guest']);
  });

  test('gets no identifier that is empty in some row', () => {
    const rows = [
      row('A', '1', 'a@example.edu'),
      row('B', '2'),
      row('C', '', 'c@x'),
      row('D', '4'),
    ];
    expect(lines({ rows }, 'moodle')).toEqual([
      'ID number,Full name,Sums [run-1],Sums [hw-a1b2]',
      '1,A,100,-',
      '2,B,100,-',
      '4,D,100,-',
    ]);
    expect(unmatched(rows, 'moodle').map(({ name }) => name)).toEqual(['C']);
    expect(unmatched(rows, 'canvas')).toEqual([]);
  });
});

describe('Canvas', () => {
  test('gets its five columns, the points possible, and every student', () => {
    expect(lines({}, 'canvas')).toEqual([
      'Student,ID,SIS User ID,SIS Login ID,Section,Sums [run-1],Sums [hw-a1b2]',
      'Points Possible,,,,,100,100',
      '"Zoë, ""Z""",,007,zoe@example.edu,,67,0',
      'Guest,,,,,100,',
      'Bo,,008,bo@example.edu,,100,',
    ]);
  });

  test.each(['Final Score', 'My Current Grade', 'Override Status', 'Week (12)', 'Section', '1,5'])(
    'takes the title "%s" for an assignment of its own',
    (title) => {
      const [head] = lines({ columns: [column('hw-a1b2', title)] }, 'canvas');
      const heading = head.replace(/^(.*?,){5}|"/g, '');
      expect(heading.toLowerCase()).toBe(`${title.toLowerCase()} [hw-a1b2]`);
      expect(heading).not.toMatch(/Score|Grade|Status|\(\d+\)$/);
    },
  );

  test('takes no student for the row of points possible', () => {
    const file = lines({ rows: [row('Mr Points Possible')] }, 'canvas');
    expect(file.filter((line) => line.includes('Points Possible'))).toEqual([file[1]]);
  });
});

describe.each(GRADEBOOK_FORMATS)('the file for %s', (format) => {
  test('keeps a heading when its date changes and columns of the same title come and go', () => {
    const [heading] = headings([column('hw-2222', 'Sums', 5)], format);
    const later = [
      column('hw-1111', 'Sums'),
      column('run-6', 'Sums'),
      column('hw-2222', 'Sums', 9e9),
    ];
    expect(headings(later, format).indexOf(heading)).toBe(2);
    expect(new Set(headings(later, format)).size).toBe(3);
  });

  test('has a heading of one line for any title', () => {
    const columns = [column('run-1', ' '), column('hw-a1b2', 'a\r\nb')];
    expect(headings(columns, format)).toEqual(['Lesson [run-1]', 'a b [hw-a1b2]']);
  });

  test('keeps formulas as text, and has no personal code', () => {
    const columns = [column('run-1', '=1+1'), column('hw-a1b2', 'a;@b')];
    const file = gradebookCsv({ columns, rows: [row('-2+3', '+4', '@c')] }, format);
    for (const cell of ["'=1+1 [run-1]", '"a;@b [hw-a1b2]"', "'-2+3", "'+4", "'@c"])
      expect(file).toContain(cell);
    expect(file).not.toContain('SECRET');
  });
});
