// Tasks that write and check certificates.

import { attempt, Meter } from '../base/meter.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { dimacsText } from '../certificates/checker/clauses.ts';
import { LegalSets } from '../certificates/checker/legal-sets.ts';
import { checkCertificate, verify, type Verification } from '../certificates/checker/verify.ts';
import { certificateText, type Certificate, type EvidenceOf } from '../certificates/format.ts';
import { certify } from '../certificates/writer/certify.ts';
import type { LevelInput } from './levels.ts';
import { withInstance, type CodeInput, type TaskContext } from './task.ts';

/** The verdict on a level, with evidence that `verify` accepts. */
export function certifyTask(input: LevelInput, context: TaskContext): Result<Certificate> {
  const { solvers, limits } = context;
  return withInstance(input, context, (instance) =>
    certify(solvers.get(instance), input.level, input.t, limits),
  );
}

/** The same, as the text of a file. */
export function certificateFileTask(input: LevelInput, context: TaskContext): Result<string> {
  const certificate = certifyTask(input, context);
  return certificate.ok ? ok(certificateText(certificate.value)) : certificate;
}

/** The file that proves the (m,L) structure which the solver has without any search. */
export function structureCertificateTask(input: CodeInput, context: TaskContext): Result<string> {
  return withInstance(input, context, (instance) => {
    const { structure } = context.solvers.get(instance);
    if (!structure) return fail('no-structure', 'No structure was found without search.');
    return certificateFileTask({ ...input, level: 'ml', t: structure.t }, context);
  });
}

/** Checks parsed JSON that claims to be a certificate. */
export function verifyTask(
  { json }: { json: unknown },
  { limits }: TaskContext,
): Result<Verification> {
  return verify(json, limits);
}

/** Checks a certificate whose shape and code `openCertificate` has accepted. */
export function checkEvidenceTask(
  input: CodeInput & { certificate: Certificate },
  context: TaskContext,
): Result<Verification> {
  return withInstance(input, context, ({ code }) =>
    ok(checkCertificate(code, input.certificate, new Meter(context.limits))),
  );
}

/** A certificate's clauses, as a file for an outside SAT solver. Undefined if a limit was reached. */
export function dimacsTask(
  input: CodeInput & { certificate: Certificate & EvidenceOf<'clauses'> },
  context: TaskContext,
): Result<string | undefined> {
  const meter = new Meter(context.limits);
  return withInstance(input, context, ({ code, sets }) =>
    ok(attempt(() => dimacsText(new LegalSets(code, sets, meter), input.certificate))),
  );
}
