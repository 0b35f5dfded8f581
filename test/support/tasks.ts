import { resolveCode } from '../../shared/constructions/catalogue.ts';
import { SolverCache } from '../../shared/solver/cache.ts';

/** A context with no limits, for calling a task directly. */
export const taskContext = {
  limits: {},
  solvers: new SolverCache(),
  now: () => performance.now(),
  buildCode: resolveCode,
  report: () => {},
};
