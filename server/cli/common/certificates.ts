import { attempt, Meter } from '../../../shared/base/meter.ts';
import { dimacsText } from '../../../shared/certificates/checker/clauses.ts';
import { LegalSets } from '../../../shared/certificates/checker/legal-sets.ts';
import {
  checkCertificate,
  type Verification,
} from '../../../shared/certificates/checker/verify.ts';
import { certificateText, type Certificate } from '../../../shared/certificates/format.ts';
import { certify } from '../../../shared/certificates/writer/certify.ts';
import type { SolverLevel } from '../../../shared/game/levels.ts';
import { solve, type Answer } from '../../../shared/solver/decide.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import type { Work } from './tasks.ts';

export interface Solved extends Answer {
  /** The text of the certificate's file. */
  readonly certificate?: string;
}

/** The verdict is reported first, so that it is not lost if the evidence does not fit. */
export function solveAndCertify(
  { instance, limits }: Work,
  { level, t, certified }: { level: SolverLevel; t: number; certified: boolean },
  report: (solved: Solved) => void,
): void {
  const solver = new Solver(instance);
  const answer = solve(solver, level, t, limits);
  report(answer);
  if (!certified || answer.holds === null) return;
  const certificate = certify(solver, level, t, limits);
  if (certificate.ok) report({ ...answer, certificate: certificateText(certificate.value) });
}

export function checkAndExport(
  { instance: { code, sets }, limits }: Work,
  { certificate, dimacs }: { certificate: Certificate; dimacs: boolean },
  report: (result: { found: Verification; dimacs?: string }) => void,
): void {
  const meter = new Meter(limits);
  const found = checkCertificate(code, certificate, meter);
  report({ found });
  if (!dimacs || !found.valid || certificate.evidence !== 'clauses') return;
  report({
    found,
    dimacs: attempt(() => dimacsText(new LegalSets(code, sets, meter), certificate)),
  });
}
