import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { binaryMatrix, FINDINGS } from '../../../../client/lib/findings/findings.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { verify } from '../../../../shared/certificates/checker/verify.ts';
import { certify } from '../../../../shared/certificates/writer/certify.ts';
import { checkCode } from '../../../../shared/codes/code.ts';
import { solve } from '../../../../shared/solver/decide.ts';
import { Solver } from '../../../../shared/solver/solver.ts';
import { searchAll } from '../../../shared/code-search/support.ts';

const solverOf = (rows) => new Solver({ code: unwrap(checkCode(binaryMatrix(rows))), sets: 'all' });
const page = readFileSync('docs/reference/results.md', 'utf8');

test.each(FINDINGS.shortest)(
  'k=$k, $level $t takes $min to $max columns',
  ({ k, t, level, min, max, rows }) => {
    const solver = solverOf(rows);
    expect(solver.instance.code).toMatchObject({ k, n: max });
    expect(solve(solver, level, t).holds).toBe(true);
    expect(page).toContain(`rows=${rows}`);
    // Longer ones take minutes; the page has their commands.
    if (min > k && k * min <= 32) {
      expect(searchAll({ k, n: min - 1, question: { kind: 'reach', level, t } })).toMatchObject({
        found: [],
        undecided: [],
      });
    }
  },
);

test.each(FINDINGS.separations)(
  '$rows is $upper but not $lower, with certificates',
  ({ upper, lower, t, rows }) => {
    const solver = solverOf(rows);
    for (const level of [upper, lower]) {
      const certificate = unwrap(certify(solver, level, t));
      expect([certificate.holds, unwrap(verify(certificate)).valid]).toEqual([
        level === upper,
        true,
      ]);
    }
    expect(page).toContain(`rows=${rows}`);
  },
);
