import { namedCode } from '../../../shared/constructions/catalogue.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { certify } from '../../../shared/certificates/writer/certify.ts';
import { certificateText } from '../../../shared/certificates/format.ts';
import { verify } from '../../../shared/certificates/checker/verify.ts';
import { Solver } from '../../../shared/solver/solver.ts';

export function solverOf(name, sets: 'all' | 'simple' | number = 'all') {
  return new Solver({ code: unwrap(namedCode(name)), sets });
}

/** A certificate as it comes back from a file. */
export function saved(solver, level, t) {
  return JSON.parse(certificateText(unwrap(certify(solver, level, t))));
}

export function checked(json, limits = {}) {
  return unwrap(verify(json, limits));
}
