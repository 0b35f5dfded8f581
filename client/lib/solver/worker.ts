// Runs tasks for a page. What is proved about a code is kept from one task to the next.

import { expose } from 'comlink';
import { config } from 'zod/mini';
import { timeLimit } from '../../../shared/base/meter.ts';
import type { Result } from '../../../shared/base/result.ts';
import type { LinearCode } from '../../../shared/codes/code.ts';
import { resolveCode, type CodeSpec } from '../../../shared/constructions/catalogue.ts';
import { SolverCache } from '../../../shared/solver/cache.ts';
import { loadTask, type TaskName } from '../../../shared/tasks/table.ts';

/** What a page may add to a task's input. There is no limit unless one is given. */
export interface PageLimits {
  readonly seconds?: number;
  readonly steps?: number;
}

// zod tries `eval` when it builds a schema, which the pages' content security policy reports.
config({ jitless: true });

const solvers = new SolverCache();
const now = (): number => performance.now();

/** The last code built. It is cached because a game asks about the same code at every move. */
let last: { key: string; code: Result<LinearCode> } | undefined;

function buildCode(spec: CodeSpec): Result<LinearCode> {
  const key = JSON.stringify(spec);
  if (last?.key !== key) last = { key, code: resolveCode(spec) };
  return last.code;
}

// Progress uses the same channel as the answer, so it never arrives after it. Comlink ignores it.
const report = (progress: unknown): void => postMessage({ progress });

expose(async (name: TaskName, input: PageLimits) => {
  const task = await loadTask(name);
  const limits = { ...timeLimit(input.seconds ?? Infinity, now), steps: input.steps };
  return task(input, { limits, solvers, now, buildCode, report });
});
