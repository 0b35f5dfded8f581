import type { Problem, Result } from '../../../shared/base/result.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../../shared/tasks/table.ts';
import { SOLVER_UNREACHABLE, SolverThread } from './solver-thread.ts';
import type { PageLimits } from './worker.ts';

const RETRY_MS = 3000;

/** A thread that is closed with the component whose initialisation creates it. */
export function componentThread(): SolverThread {
  const thread = new SolverThread();
  $effect(() => () => thread.close());
  return thread;
}

/** The answer for the present input. It is pending until that arrives, so it is never stale. */
export interface Solution<T> {
  readonly pending: boolean;
  readonly value: T | null;
  readonly problem: Problem | null;
}

/** Runs a task again whenever its input changes. Call it during a component's initialisation. */
export function solution<T extends TaskName>(
  task: T,
  input: () => (TaskInput<T> & PageLimits) | null,
): Solution<TaskOutput<T>> {
  const thread = componentThread();
  const question = $derived(JSON.stringify(input()));
  let last = $state.raw<{ question: string; result: Result<TaskOutput<T>> } | null>(null);
  const answer = $derived(last?.question === question ? last.result : null);

  $effect(() => {
    const asked = question;
    if (asked === 'null') return;
    async function ask(): Promise<void> {
      const result = await thread.run(task, JSON.parse(asked));
      if (!result) return;
      last = { question: asked, result };
      if (!result.ok && result.error.code === SOLVER_UNREACHABLE) thread.schedule(ask, RETRY_MS);
    }
    return thread.schedule(ask);
  });

  return {
    get pending() {
      return answer === null;
    },
    get value() {
      return answer?.ok ? answer.value : null;
    },
    get problem() {
      return answer?.ok === false ? answer.error : null;
    },
  };
}
