import type { Result } from '../../../shared/base/result.ts';
import type { Settings } from '../../../shared/game/rules.ts';
import type { Value } from '../../../shared/game/value.ts';
import { SolverThread } from '../../lib/solver/solver-thread.ts';

const SOLVER_SECONDS = 5;
let thread: SolverThread | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Solves in turn on one worker, since a lesson has up to 30 rounds. Null if no longer wanted. */
export function verdictOf(
  settings: Settings,
  wanted: () => boolean,
): Promise<Result<Value> | null> {
  const answer = queue.then(() => {
    thread ??= new SolverThread();
    return wanted() ? thread.run('verdict', { settings, seconds: SOLVER_SECONDS }) : null;
  });
  queue = answer;
  return answer;
}
