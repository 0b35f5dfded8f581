import { attempt, Budget } from '../../../shared/base/budget.ts';
import { dimacsText } from '../../../shared/certificates/checker/clauses.ts';
import { LegalSets } from '../../../shared/certificates/checker/legal-sets.ts';
import {
  checkCertificate,
  type Verification,
} from '../../../shared/certificates/checker/verify.ts';
import { certificateText, type Certificate } from '../../../shared/certificates/format.ts';
import { certify } from '../../../shared/certificates/writer/certify.ts';
import type { Rung } from '../../../shared/game/levels.ts';
import { solve, type Answer } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import type { Work } from './tasks.ts';

export interface Solved extends Answer {
  /** The text of the certificate's file. */
  readonly certificate?: string;
}

/** The verdict is reported first, so that it is not lost if the evidence does not fit. */
export function solveAndCertify(
  { setting, limits }: Work,
  { level, t, certified }: { level: Rung; t: number; certified: boolean },
  report: (solved: Solved) => void,
): void {
  const solver = new Solver(setting);
  const answer = solve(solver, level, t, limits);
  report(answer);
  if (!certified || answer.holds === null) return;
  const certificate = certify(solver, level, t, limits);
  if (certificate.ok) report({ ...answer, certificate: certificateText(certificate.value) });
}

export function checkAndExport(
  { setting: { code, sets }, limits }: Work,
  { certificate, dimacs }: { certificate: Certificate; dimacs: boolean },
  report: (result: { found: Verification; dimacs?: string }) => void,
): void {
  const budget = new Budget(limits);
  const found = checkCertificate(code, certificate, budget);
  report({ found });
  if (!dimacs || !found.valid || certificate.evidence !== 'clauses') return;
  report({
    found,
    dimacs: attempt(() => dimacsText(new LegalSets(code, sets, budget), certificate)),
  });
}
