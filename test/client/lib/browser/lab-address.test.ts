import { expect, it } from 'vitest';
import { labPath, readAddress } from '../../../../client/lib/browser/lab-address.ts';

const read = (path: string) => readAddress(new URL(path, 'http://localhost/'));
const plain = { sets: 'all', distinct: false } as const;

it.each([
  ['lab?code=triangle', { ...plain, code: 'triangle' }],
  [
    'lab?code=hamming-3&sets=simple&distinct=1',
    { code: 'hamming-3', sets: 'simple', distinct: true },
  ],
  [
    'lab?q=3&rows=12,21&sets=2',
    {
      ...plain,
      sets: 2,
      code: {
        q: 3,
        rows: [
          [1, 2],
          [2, 1],
        ],
      },
    },
  ],
  ['lab?q=16&rows=15.0.1', { ...plain, code: { q: 16, rows: [[15, 0, 1]] } }],
  ['lab?q=13&rows=12', { ...plain, code: { q: 13, rows: [[12]] } }],
] as const)('reads and writes %s', (path, labCode) => {
  expect(read(path)).toEqual({ ok: true, value: labCode });
  expect(labPath(labCode)).toBe(path);
});

it('keeps a long matrix in the fragment', () => {
  const labCode = { ...plain, code: { q: 2, rows: [new Array(3000).fill(1)] } };
  expect(labPath(labCode)).toMatch(/^lab#q=2&rows=1/);
  expect(read(labPath(labCode))).toEqual({ ok: true, value: labCode });
});

it.each([
  ['q=6&rows=1', 'prime power'],
  ['q=x&rows=1', 'whole number'],
  ['rows=10,1', 'Row 2'],
  ['rows=12', 'not in GF(2)'],
  ['rows=1x', 'digits'],
  ['rows=', 'empty'],
  ['sets=0', 'size from 1'],
])('names the fault in %s', (query, cause) => {
  expect(read(`lab?${query}`)).toMatchObject({
    error: { message: expect.stringContaining(cause) },
  });
});
