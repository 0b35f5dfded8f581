import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unwrap } from '../../../shared/base/result.ts';
import { proposeRoster, readRoster } from '../../../shared/classroom/roster-file.ts';
import { likelyCodePage } from '../../../shared/formats/encoding.ts';
import { readDelimited, readSpreadsheet, writeCsv } from '../../../shared/formats/spreadsheet.ts';
import { workbook } from '../../support/workbook.ts';

async function propose(file: string | Uint8Array, language = 'en') {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  const sheets = await readSpreadsheet(bytes, likelyCodePage(bytes, [language]));
  return sheets.ok ? proposeRoster(sheets.value) : sheets;
}

async function rowsOf(...file: Parameters<typeof propose>) {
  return readRoster(unwrap(await propose(...file))[0]).filter(({ leftOut }) => !leftOut);
}

/** Each student as "name | number | email", with any remark on the row after them. */
async function read(...file: Parameters<typeof propose>) {
  return (await rowsOf(...file)).map(({ entry, fault, doubt }) =>
    [entry.name, entry.number, entry.email, fault, doubt].filter(Boolean).join(' | '),
  );
}

const WHOLE = ['Zoë Müller | 00123 | zoe@example.edu', 'Ada King | 20456 | ada@example.edu'];
const NUMBERS = ['Zoë Müller | 00123', 'Ada King | 20456'];
const EMAILS = ['Zoë Müller | zoe@example.edu', 'Ada King | ada@example.edu'];
const NAMES = ['Zoë Müller', 'Ada King'];
const PLAIN =
  'Name,Student number,Email\nZoë Müller,00123,zoe@example.edu\nAda King,20456,ada@example.edu\n';

describe('a list is read', () => {
  test.each([
    ['with commas', PLAIN, WHOLE],
    ['with semicolons', PLAIN.replaceAll(',', ';'), WHOLE],
    [
      'with tabs and Windows line ends',
      PLAIN.replaceAll(',', '\t').replaceAll('\n', '\r\n'),
      WHOLE,
    ],
    ['with spaces after its commas', PLAIN.replaceAll(',', ', '), WHOLE],
    ['with a declared delimiter', `sep=;\n${PLAIN.replaceAll(',', ';')}`, WHOLE],
    ['with no headings', PLAIN.replace(/.*\n/, ''), WHOLE],
    [
      'with titles, blanks and a total',
      `Coding, autumn\nTeacher: t@example.edu\n\n${PLAIN},,\nTotal: 2`,
      WHOLE,
    ],
    ['twice over', PLAIN + PLAIN, WHOLE],
    [
      'with numbers kept as text',
      PLAIN.replace('00123', '"=""00123"""').replace('20456', "'20456"),
      WHOLE,
    ],
    ['of bare names', 'Zoë Müller\n\nAda King\n', NAMES],
    ['of names under a title', 'Tuesday group\n\nZoë Müller\nAda King', NAMES],
    ['of numbered names', 'Students\n1. Zoë Müller\n2. Ada King', NAMES],
    ['of names on one line', 'Zoë Müller, Ada King', NAMES],
    ['of bare "Last, First"', 'Müller, Zoë\nKing, Ada', NAMES],
    ['in which only some are "Last, First"', 'Müller, Zoë\nAda King', NAMES],
    ['of first and last names', 'Zoë\tMüller\nAda\tKing', NAMES],
    ['of "Last, First" beside numbers', 'Müller, Zoë;00123\nKing, Ada;20456', NUMBERS],
    ['with spaces for delimiters', '00123 Zoë Müller\n20456 Ada King', NUMBERS],
    ['of addressees', 'Zoë Müller <zoe@example.edu>\nAda King <ada@example.edu>', EMAILS],
    [
      'of addressees on one line',
      'Zoë Müller <zoe@example.edu>; Ada King <ada@example.edu>',
      EMAILS,
    ],
    ['with a running count', 'No.,Name,Student #\n1,Zoë Müller,00123\n2,Ada King,20456', NUMBERS],
    ['with telephone numbers', 'Name,Phone\nZoë Müller,5551234\nAda King,5554321', NAMES],
    ['in German', 'Name;Vorname;Matrikelnr.\nMüller;Zoë;00123\nKing;Ada;20456', NUMBERS],
    ['in French', 'NOM;Prénom;N° étudiant\nMüller;Zoë;00123\nKing;Ada;20456', NUMBERS],
    ['in Spanish', 'Apellido(s),Nombre,Número de ID\nMüller,Zoë,00123\nKing,Ada,20456', NUMBERS],
    ['in Chinese', '学号,姓,名\n00123,李,雷', ['李 雷 | 00123']],
    ['in an unknown language', 'Jina,Namba\nZoë Müller,00123\nAda King,20456', NUMBERS],
    ['with a suffix', 'Name\n"Cole, Jr., Sam"\n"Max Roy, Jr."', ['Sam Cole, Jr.', 'Max Roy, Jr.']],
    ['with a nickname', 'Ada "Addy" King\nZoë Müller', ['Ada "Addy" King', 'Zoë Müller']],
    [
      'with surnames that look like no value',
      'First name,Surname\nMin,Na\nJo,Null',
      ['Min Na', 'Jo Null'],
    ],
    [
      'from Moodle’s participants',
      '\ufeff"First name","Last name","Email address",Groups\nZoë,Müller,zoe@example.edu,"A, B"\nAda,King,ada@example.edu,',
      EMAILS,
    ],
    [
      'from Moodle’s grades',
      `"First name",Surname,"ID number",Institution,Department,"Email address","Course total (Real)","Last downloaded from this course"
Zoë,Müller,00123,,,zoe@example.edu,56.00,1790000000
Ada,King,20456,,,ada@example.edu,-,1790000000`,
      WHOLE,
    ],
    [
      'from Canvas',
      `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (881),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Müller, Zoë",4411,00123,zoe@example.edu,Coding,8.50,85.00
"King, Ada",4412,20456,ada@example.edu,Coding,,
"Student, Test",4499,,9f8e7d6c,Coding,,`,
      WHOLE,
    ],
    [
      'from Canvas with names apart, and no student numbers',
      `LastName,FirstName,ID,SIS Login ID,Section
    Points Possible,,,,
Müller,Zoë,4411,zoe@example.edu,Coding
King,Ada,4412,ada@example.edu,Coding
Student,Test,4499,9f8e7d6c,Coding`,
      EMAILS,
    ],
    [
      'from Blackboard',
      Buffer.from(
        `\ufeff"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"
"Müller"\t"Zoë"\t"zm1"\t"00123"\t"2026-09-01 10:00:00"\t"Yes"
"Roy_PreviewUser"\t"Max"\t"mr_previewuser"\t""\t""\t"Yes"
"King"\t"Ada"\t"ak2"\t"20456"\t""\t"Yes"`,
        'utf16le',
      ),
      NUMBERS,
    ],
    ['in UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le').swap16(), WHOLE],
    ['in a Windows code page', Buffer.from(PLAIN, 'latin1'), WHOLE],
  ])('%s', async (_, file, students) => {
    expect(await read(file)).toEqual(students);
  });

  test('in the code page of the teacher’s language', async () => {
    expect(await read(Buffer.from('\xa3ucja W\xb3och', 'latin1'), 'pl-PL')).toEqual([
      'Łucja Włoch',
    ]);
    expect(await read(Buffer.from('\xc0\xed\xed\xe0', 'latin1'), 'ru')).toEqual(['Анна']);
    expect(likelyCodePage(Buffer.from('Zoë \ufffd'), ['en'])).toBeNull();
  });

  test('with the columns and rows that the teacher chooses', async () => {
    const [{ rows }] = unwrap(await propose('Müller\tZoë\nKing\tAda'));
    const [zoe, ada] = readRoster({
      roles: ['last', 'first'],
      rows: [rows[0], { ...rows[1], leftOut: 'Left out' }],
    });
    expect([zoe.entry.name, ada.leftOut]).toEqual(['Zoë Müller', 'Left out']);
  });
});

test.each([
  ['Ben Ito,1.23E+08,', 'fault', 'turned the student number into 1.23E+08'],
  ['Ben Ito,"1,23457E+11",', 'fault', 'turned the student number into 1,23457E+11'],
  ['Ben Ito,#REF!,', 'fault', '“#REF!”'],
  [',30789,', 'fault', 'no name'],
  ['Ben Ito,00123,', 'fault', 'Row 2 has the same student number'],
  ['Ben Ito,,ADA@example.edu', 'fault', 'Row 3 has the same email'],
  ['Ben Ito,,ben at example', 'fault', 'not an email'],
  [`${'B'.repeat(101)},30789,`, 'fault', 'at most 100'],
  ['Ben Ito,789,', 'doubt', 'leading zeros'],
  ['Ben Ito,"30,789",', 'doubt', 'separators'],
  ['ZoÃ« Ito,30789,', 'doubt', 'damaged'],
  ['Micha? Ito,30789,', 'doubt', 'damaged'],
])('the row %s has a %s', async (line, kind, words) => {
  const rows = await rowsOf(`${PLAIN}\n${line}`);
  expect(rows.filter(({ fault, doubt }) => fault ?? doubt)).toMatchObject([
    { row: 5, [kind]: expect.stringContaining(words) },
  ]);
});

test('one name twice needs numbers to tell the two apart', async () => {
  expect(await read('Wei Wang\nWang Wei')).toEqual([
    'Wei Wang',
    'Wang Wei | Row 1 has the same name.',
  ]);
  expect(await read('Wei Wang,101\nWei Wang,102')).toEqual(['Wei Wang | 101', 'Wei Wang | 102']);
});

describe('a workbook', () => {
  test('keeps the zeros that a format shows, and offers its class list first', async () => {
    const file = workbook({
      Notes: [['Bring laptops']],
      Empty: [],
      List: [
        ['Coding'],
        [],
        ['Name', 'ID number'],
        ['Zoë Müller', { padded: 123 }],
        ['Ada King', 20456789],
        ['Ben Ito', '00000007'],
      ],
    });
    expect(unwrap(await propose(file)).map(({ sheet }) => sheet)).toEqual(['List', 'Notes']);
    expect(await read(file)).toEqual([
      'Zoë Müller | 00000123',
      'Ada King | 20456789',
      'Ben Ito | 00000007',
    ]);
  });

  test('has lost the end of a number of more than 15 digits', async () => {
    const [{ fault }] = await rowsOf(
      workbook({
        List: [
          ['Name', 'ID'],
          ['Ada King', 1234567890123450000],
        ],
      }),
    );
    expect(fault).toContain('1.23E+18');
  });
});

test.each([
  ['a blank file', ' \n,,\n', 'nothing in this list'],
  ['an open quote', 'Name,ID\nAda,1\n"Ben,2\nCy,3', 'Row 3 has a quotation mark'],
  ['an old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel file'],
  ['a web page', '<html><table><tr><td>Ada', 'not a table'],
  ['a PDF', '%PDF-1.7', 'not a table'],
  ['half a workbook', workbook({ List: [['Ada']] }).subarray(0, 200), 'damaged'],
  [
    'a workbook that unpacks to 31 MB',
    workbook({ List: [['Ada']] }, ' '.repeat(31e6)),
    'too large',
  ],
  [
    'a cell in the far corner',
    workbook({ List: [['Ada']] }, '<row r="99999"><c r="XFD99999"><v>1</v></c></row>'),
    'too large',
  ],
  ['a whole university', 'Ada King\n'.repeat(5000), '5000 rows'],
])('%s is refused', async (_, file, words) => {
  expect(await propose(file)).toMatchObject({ error: { message: expect.stringContaining(words) } });
});

test('no text makes the reader throw', () => {
  const pieces = fc.constantFrom(
    ...',;\t"\n\n @1 '.split(''),
    'Name',
    'Ada',
    '007',
    'a@b',
    'sep=',
    '\\',
    '\0',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), (text) => {
      const sheets = readDelimited(text.join(''));
      const proposals = sheets.ok ? proposeRoster(sheets.value) : sheets;
      if (proposals.ok)
        expect(readRoster(proposals.value[0]).length).toBe(proposals.value[0].rows.length);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

test('a written file is read back, and holds no formula', () => {
  const [{ rows }] = unwrap(
    readDelimited(
      writeCsv([
        ['King, "Ada"', '007'],
        ['=1+1', '8'],
      ]),
    ),
  );
  expect(rows.slice(0, 2)).toEqual([
    ['King, "Ada"', '007'],
    ["'=1+1", '8'],
  ]);
});
