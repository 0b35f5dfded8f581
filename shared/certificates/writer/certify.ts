import { attempt, Budget, type Limits } from '../../base/budget.ts';
import { fail, ok, type Result } from '../../base/result.ts';
import { specOf } from '../../constructions/catalogue.ts';
import { RUNGS, type Rung } from '../../game/levels.ts';
import { decide } from '../../solver/decide.ts';
import type { Solver } from '../../solver/solver.ts';
import { checkCertificate, rungOf } from '../checker/verify.ts';
import { CERTIFICATE_VERSION, type Certificate, type Claim, type Evidence } from '../format.ts';
import { countingEvidence, evidenceAgainst, evidenceFor } from './evidence.ts';

/** Evidence is modest if writing and checking it take no more: some 15,000 entries at most. */
const MODEST_STEPS = 20_000_000;
/** Beyond this, listing a code's sets is not worth a try when counting will do. */
const MODEST_COLUMNS = 64;

/** The level's own evidence if it is modest, or else whatever is easiest to come by. */
function findEvidence(solver: Solver, claim: Claim, budget: Budget): Evidence {
  const { code } = solver.setting;
  const level = rungOf(claim);
  // No code serves more requests than it has columns, so a no for a larger t has the same reason.
  const t = Math.min(claim.t, code.n + 1);
  const write = claim.holds ? evidenceFor : evidenceAgainst;

  function modest(rung: Rung): Evidence | undefined {
    const part = budget.part(MODEST_STEPS);
    const evidence = attempt(() => write(solver, rung, t, part));
    const check = evidence && checkCertificate(code, { ...claim, ...evidence }, part);
    budget.check();
    if (check?.valid === false) throw new Error(`The evidence is wrong. ${check.reason}`);
    return check?.valid ? evidence : undefined;
  }

  const counted = countingEvidence(solver, t);
  const easy = counted && code.n > MODEST_COLUMNS ? counted : (modest(level) ?? counted);
  if (easy) return easy;
  if (!claim.holds) {
    const weakest = RUNGS.find((rung) => solver.ladder.holds(rung, t) === false) ?? level;
    return write(solver, weakest, t, budget);
  }
  const counts = level !== 'distinct' && decide(solver, 'ml', t, budget.part(MODEST_STEPS));
  budget.check();
  return (counts && modest('ml')) || write(solver, level, t, budget);
}

/** Decides a level for t, and gives the verdict with evidence that `verify` accepts. */
export function certify(
  solver: Solver,
  level: Rung,
  t: number,
  limits: Limits = {},
): Result<Certificate, 'bad-settings' | 'undecided' | 'no-evidence'> {
  if (!RUNGS.includes(level) || !Number.isSafeInteger(t) || t < 1)
    return fail('bad-settings', `It takes a level and a whole t from 1, not ${level} and ${t}.`);
  const budget = new Budget(limits);
  const holds = decide(solver, level, t, budget);
  if (holds === null) return fail('undecided', 'The budget ran out before the verdict was known.');
  const claim: Claim = {
    version: CERTIFICATE_VERSION,
    code: specOf(solver.setting.code),
    sets: solver.setting.sets,
    ...(level === 'distinct' ? { level: 'ml', distinct: true } : { level }),
    t,
    holds,
  };
  const evidence = attempt(() => findEvidence(solver, claim, budget));
  if (evidence) return ok({ ...claim, ...evidence });
  const message = `The answer is ${holds ? 'yes' : 'no'}, but its evidence does not fit the budget.`;
  return fail('no-evidence', message);
}
