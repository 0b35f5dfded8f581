import { expect, test } from 'vitest';
import { fieldOf } from '../../../shared/algebra/field.ts';
import { range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { checkCode, matrixOf } from '../../../shared/codes/code.ts';
import { readCode } from '../../../shared/formats/read.ts';
import { MATRIX_FORMATS, writeCode } from '../../../shared/formats/write.ts';

const r = String.raw;
const MARKET = '%%MatrixMarket matrix';

/** The text, then the field and the rows that it holds, then the field to ask for. */
const SAMPLES: [string, string, number?][] = [
  ['The [3,2] code\nc1,c2,c3\n1,0,1\n0,1,1', '2: 1 0 1/0 1 1'],
  [',0,1,2\n0,1,0,1\n1,0,1,1', '2: 1 0 1/0 1 1'],
  ['0,1,2\n1,0,1\n0,1,1', '2: 1 0 1/0 1 1'],
  ['   0  1  2\n0  1  0  1\n1  0  1  1', '2: 1 0 1/0 1 1'],
  ['"","V1","V2","V3"\n"1",1,0,1\n"2",0,1,1', '2: 1 0 1/0 1 1'],
  ['\tc1\tc2\tc3\n0\t1\t0\t1\n1\t0\t1\t1', '2: 1 0 1/0 1 1'],
  ['c1,c2,c3\n0,1,2\n1,0,1', '3: 0 1 2/1 0 1', 3],
  ['symbol;a;b;a+b\na;1;0;1\nb;0;1;1', '2: 1 0 1/0 1 1'],
  ['Table 1\n1,0;0,0;1,0\n0,0;1,0;1,0', '2: 1 0 1/0 1 1'],
  ['1 & 0 & 1 \\\\\n0 & 1 & 1', '2: 1 0 1/0 1 1'],
  ['[1]: step\n[1 0 1]\n[0 1 1]\nPuncturing of [1] at 3', '2: 1 0 1/0 1 1'],
  ['1 0 1; 0 1 1', '2: 1 0 1/0 1 1'],
  ['1 0 −1\n0 1 1', '5: 1 0 4/0 1 1', 5],
  ['array([[1., 0., 1.],\n       [0., 1., 1.]], dtype=float32)', '2: 1 0 1/0 1 1'],
  ['[[1 0\n  1]\n [0 1\n  1]]', '2: 1 0 1/0 1 1'],
  ['>>> G = [(1, 0, 1),\n...      (0, 1, 1)]', '2: 1 0 1/0 1 1'],
  ['GF([[1, 0, α + 1],\n    [0, 1, α]], order=2^2)', '4: 1 0 3/0 1 2'],
  ['GF = galois.GF(2**3, irreducible_poly="x^3+x^2+1")\nG = GF([[1, 2, 4]])', '8: 1 3 5'],
  ['G =\n\n Columns 1 through 2\n\n 1 0\n 0 1\n\n Column 3\n\n 1\n 1', '2: 1 0 1/0 1 1'],
  ['>> G = [1 0 1; ...\n 0 1 1]\nG =\n 1 0 1\n 0 1 1', '2: 1 0 1/0 1 1'],
  ['G = gf([1 0 7\n0 1 2], 3);', '8: 1 0 7/0 1 2'],
  ['G = gf([1 2 4], 3, 13)', '8: 1 3 5'],
  [
    'G =\nGF(2^3) array. Primitive Polynomial = D^3+D^2+1 (decimal 13)\n\nArray elements =\n\n 1 2 4',
    '8: 1 3 5',
  ],
  ["Matrix(GF(4,'a'), 2, 3, [1,0,a, 0,1,a+1])", '4: 1 0 2/0 1 3'],
  ['R.<x> = GF(2)[]\nF.<c> = GF(8, modulus=x^3+x^2+1)\nG = matrix(F, [[1, c, c^2]])', '8: 1 3 5'],
  ['G = matrix(GF(3), 2, [1,0,-1,0,1,1])', '3: 1 0 2/0 1 1'],
  ['[1 0|2*z2 + 1]\n[---+--------]\n[0 1|      z2]', '9: 1 0 7/0 1 3', 9],
  ['G := Matrix(GF(3), 3, [1,0,2,0,1,1]);', '3: 1 0 2/0 1 1'],
  ['> M := KMatrixSpace(GF(2,2), 2, 3);\n> G := M ! [1,0,$.1^2,\n> 0,1,$.1];', '4: 1 0 3/0 1 2'],
  [
    'P<x> := PolynomialRing(GF(2));\nF<w> := ext<GF(2) | x^3+x^2+1>;\nG := Matrix(F, [[1,w]]);',
    '8: 1 3',
  ],
  ['[3, 2, 2] Linear Code over GF(5)\nGenerator matrix:\n[1 0 4]\n[0 1 3]', '5: 1 0 4/0 1 3'],
  ['[ [ Z(3)^0, 0*Z(3),\n Z(3^2) ], [ 0*Z(3), Z(3)^0, Z(3) ] ]', '9: 1 0 3/0 1 2'],
  ['G := [[1,0,1],[0,1,1]] * Z(3);', '3: 2 0 2/0 2 2'],
  ['z = Z(4)\n   1   . z^2\n   .   1 z^1', '4: 1 0 3/0 1 2'],
  [
    r`Over $\mathbb{F}_4$: \begin{bmatrix}1&0&\bar\omega\\[2pt]0&1&\omega\\\end{bmatrix}`,
    '4: 1 0 3/0 1 2',
  ],
  [r`\begin{array}{c|cc}1&\alpha&\alpha^{2}\end{array} where $\alpha^3=\alpha^2+1$`, '8: 1 3 5', 8],
  ['3 2\n2 2\n1 1 2\n2 2\n1 0\n2 0\n1 2\n1 3\n2 3', '2: 1 0 1/0 1 1'],
  [`${MARKET} array real general\n2 3\n1.0\n0\n0\n1\n1\n1`, '2: 1 0 1/0 1 1'],
  [`${MARKET} coordinate pattern symmetric\n2 2 2\n1 1\n2 1`, '2: 1 1/1 0'],
  [
    `${MARKET} coordinate integer general\n% Field: GF(4)\n1 4 3\n1 1 0\n1 2 2\n1 3 -1`,
    '4: 1 3 0 0',
  ],
  ['{"version": 1, "code": {"q": 3, "rows": [[1, 2]]}, "moves": [[1], [2]]}', '3: 1 2'],
  ['{"code": "triangle"}', '2: 1 0 1/0 1 1'],
];

test.each(SAMPLES)('%j holds %s', (text, expected, field) => {
  const { q, rows } = matrixOf(unwrap(readCode(text, { field })).code);
  expect(`${q}: ${rows.map((row) => row.join(' ')).join('/')}`).toBe(expected);
});

test.each<[string, RegExp, number?]>([
  ['[[1 0 ... 1]\n [0 1 ... 1]]', /Line 1.*left out/],
  ['[[1 0 1]\n ...\n [0 1 1]]', /left out/],
  ['1 0 1\n⋮\n0 1 1', /Line 2.*left out/],
  ['G = [1 0; 0 1]\nH = [1 1; 0 1]', /Line 2.*two matrices/],
  ['G\n1 0 1\nH\n0 1 1', /Line 4.*two matrices/],
  ["G = [1 0; 1 1]'", /nothing is evaluated/],
  ['matrix(GF(2), [[1,0],[1,1]]).transpose()', /nothing is evaluated/],
  ['G = [eye(2) [1; 1]]', /nothing is evaluated/],
  ['G = 101\n011', /^Line [12]/],
  ['G = 1 0 1\n0 1 1', /Line 2 has/],
  ['1 0 l\n0 1 1', /Line 1, entry 3/],
  ['c1,c2,c3\n,0,1\n0,1,1', /Line 2, entry 1/],
  [',0,1\n1,1,0\n0,1,1', /Line 1, entry 1/],
  ['NaN,0,1\n0,1,1', /Line 1, entry 1/],
  ['matrix(GF(4), [[1, 2]])', /ambiguous/],
  ['matrix(GF(6), [[1, 1]])', /Line 1.*not a prime power/],
  ['matrix(Zmod(4), [[1, 1]])', /not a field/],
  ['matrix(GF(q), [[1, 1]])', /cannot be told/],
  ['matrix(GF(3), [[1, 1]])', /states GF\(3\)/, 5],
  ["matrix(GF(8, 'a', modulus='random'), [[1, a]])", /polynomial cannot be read/],
  ["matrix(GF(8, 'a', modulus=x^3+1), [[1, a]])", /not irreducible/],
  ['Matrix(GF(2), 2, 3, [1,0,1,0,1])', /5 entries do not fit/],
  ['3 2\n2 2\n1 1 2\n2 2\n1\n2\n1 2\n2 3\n1 3', /Line 8.*disagree/],
  ['1 0 1\n\n1 0 1', /Line 3.*rank 1/],
  ['['.repeat(65), /nested/],
  [`${MARKET} coordinate integer general\n99999 99999 1`, /too large/],
])('%j is refused', (text, message, field) => {
  expect(readCode(text, { field })).toMatchObject({
    error: { message: expect.stringMatching(message) },
  });
});

test('dependent parity checks give a systematic generator, and a warning', () => {
  const reading = unwrap(readCode('1 1 1 0\n1 2 0 1\n2 0 1 1', { field: 3, parityCheck: true }));
  expect(matrixOf(reading.code).rows.map((row) => row.join(''))).toEqual(['1022', '0121']);
  expect(reading.warnings).toEqual([expect.stringContaining('depend on that choice')]);
});

test.each(MATRIX_FORMATS)(
  '%s reads back the same over every field',
  { timeout: 60_000 },
  (format) => {
    for (const q of range(257).filter((size) => fieldOf(size).ok)) {
      for (const rows of [[[q - 1]], [[1, 0, 1]], [range(q), range(q).map(() => 1)]]) {
        const text = writeCode(unwrap(checkCode({ q, rows })), format);
        const reading = readCode(text);
        expect(reading.ok ? matrixOf(reading.value.code) : reading, text).toEqual({ q, rows });
      }
    }
  },
);

test('damaged text gives a code or an error, and nothing else', { timeout: 60_000 }, () => {
  let state = 4;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  for (let round = 0; round < 3000; round++) {
    let [text] = SAMPLES[below(SAMPLES.length)];
    for (let edits = below(4); edits >= 0; edits--) {
      const [donor] = SAMPLES[below(SAMPLES.length)];
      const [at, from] = [below(text.length + 1), below(donor.length)];
      text = text.slice(0, at) + donor.slice(from, from + below(6)) + text.slice(at + below(4));
    }
    const reading = readCode(text, { field: [undefined, 4, 7][below(3)], parityCheck: !below(5) });
    if (reading.ok) expect(checkCode(matrixOf(reading.value.code)).ok, text).toBe(true);
    else expect(reading.error.message, text).toMatch(/\.$/);
  }
});
