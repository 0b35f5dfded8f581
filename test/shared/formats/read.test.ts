import { describe, expect, test } from 'vitest';
import { matrixOf } from '../../../shared/codes/code.ts';
import { decodeText } from '../../../shared/formats/encoding.ts';
import { readCode } from '../../../shared/formats/read.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { matrixFrom } from '../../fixtures/reference.ts';

const TRIANGLE = matrixFrom(2, ['101', '011']);
const read = (text: string, field?: number) => matrixOf(unwrap(readCode(text, { field })).code);

describe('plain rows', () => {
  test.each([
    '101\n011',
    '1 0 1\n0 1 1\n',
    '101\n0 1 1',
    '\n  1\t0   1  \r\n\r\n0\u00a01 1\r\n',
    '101\r011\r',
    '```csv\nsep=;\n1;0;1\n0;1;1\n```',
    '１，０，１\n０１１',
    '\ufeff1,0,1\n0, 1, 1',
    '"1";"0";"1";;\n;;;;\n0;1;1;;',
    '# a, b and a+b\n101 # a\n011',
    '1.0 0.0 1.000e+00\n0 1 1',
  ])('%j is the triangle', (text) => {
    expect(read(text)).toEqual(TRIANGLE);
  });

  test('are read over the field given', () => {
    expect(read('101\n011', 3).q).toBe(3);
    expect(read('1 0 12\n0 1 255', 256).rows[1]).toEqual([0, 1, 255]);
  });

  test.each([
    ['', undefined, 'bad-text', 'no matrix'],
    ['101\n\n01', undefined, 'bad-matrix', 'Line 3 has 2 entries, but line 1 has 3'],
    ['# note\n101\n012', undefined, 'needs-field', 'Line 3, entry 3: 2'],
    ['1 0 1\n0 1 3', 3, 'bad-matrix', 'Line 2, entry 3: 3 is not in GF(3)'],
    ['1 0 -1', 4, 'bad-matrix', 'Line 1, entry 3: -1'],
    ['1 0 1\n0 x 1', undefined, 'needs-field', 'Line 2, entry 2: "x"'],
    ['#N/A,0,1\n0,1,1', undefined, 'bad-text', 'Line 1, entry 1: "#N/A"'],
    ['1,0,#DIV/0!', undefined, 'bad-text', 'Line 1, entry 3'],
    ['1 0.5', 3, 'bad-text', 'Line 1, entry 2: "0.5"'],
    ['1,,1', undefined, 'bad-text', 'Line 1, entry 2: the entry is missing'],
    ['10 1\n1 1', undefined, 'needs-field', 'Line 1, entry 1: 10'],
    ['1 1\n0 01', undefined, 'bad-text', 'Line 2, entry 2: "01"'],
    ['101\n101', undefined, 'low-rank', 'rank 1'],
    ['101\n011', 6, 'bad-field', '6 is not a prime power'],
  ])('%j over %s is refused as %s', (text, field, code, words) => {
    const error = { code, message: expect.stringContaining(words) };
    expect(readCode(text, { field })).toEqual({ ok: false, error });
  });

  test('warn of what may be a slip', () => {
    const warnings = (text: string, field?: number) => unwrap(readCode(text, { field })).warnings;
    expect(warnings('101\n011')).toEqual([]);
    expect(warnings('1001\n0101')).toEqual([expect.stringContaining('Column 3 is zero')]);
    expect(warnings('c1,c2,c3,\n1,0,1,\n0,1,1,')).toEqual([]);
    for (const gap of ',;\t')
      expect(warnings('c1,c2,c3\r\n1,0,\r\n0,1,\r\n'.replaceAll(',', gap))).toEqual([
        expect.stringContaining('Line 1 heads a column with no entries'),
      ]);
    expect(warnings('112', 13)).toEqual([expect.stringContaining('Each digit')]);
  });
});

test.each(['', '\ufeff'])('UTF-8 and both orders of UTF-16 are read, starting with %j', (mark) => {
  const text = `${mark}1 0 1\r\n0 1 1\r\n`;
  const wide = () => Buffer.from(text, 'utf16le');
  for (const bytes of [Buffer.from(text), wide(), wide().swap16()]) {
    expect(read(decodeText(bytes))).toEqual(TRIANGLE);
  }
});
