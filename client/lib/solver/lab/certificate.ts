import './no-eval.ts';
import { ok, type Result } from '../../../../shared/base/result.ts';
import { certificateText } from '../../../../shared/certificates/format.ts';
import { certify } from '../../../../shared/certificates/writer/certify.ts';
import type { SolverLevel } from '../../../../shared/game/levels.ts';
import type { SolverCache } from '../../../../shared/solver/cache.ts';
import { settingOf, within, type Subject } from '../setting.ts';

export function certificate(
  cache: SolverCache,
  claim: Subject & { solverLevel: SolverLevel; t: number; seconds: number },
): Result<string> {
  const instance = settingOf(claim);
  if (!instance.ok) return instance;
  const made = certify(
    cache.get(instance.value),
    claim.solverLevel,
    claim.t,
    within(claim.seconds),
  );
  return made.ok ? ok(certificateText(made.value)) : made;
}
