import './no-eval.ts';
import { ok, type Result } from '../../../../shared/base/result.ts';
import { certificateText } from '../../../../shared/certificates/format.ts';
import { certify } from '../../../../shared/certificates/writer/certify.ts';
import type { Rung } from '../../../../shared/game/levels.ts';
import type { SolverCache } from '../../../../shared/solver/cache.ts';
import { settingOf, within, type Subject } from '../setting.ts';

export function certificate(
  cache: SolverCache,
  claim: Subject & { rung: Rung; t: number; seconds: number },
): Result<string> {
  const setting = settingOf(claim);
  if (!setting.ok) return setting;
  const made = certify(cache.get(setting.value), claim.rung, claim.t, within(claim.seconds));
  return made.ok ? ok(certificateText(made.value)) : made;
}
