import type { Result } from '../../../shared/base/result.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../../shared/tasks/table.ts';
import { SETTLE_MS, SOLVER_UNREACHABLE, SolverThread } from './solver-thread.ts';
import type { PageLimits } from './worker.ts';

const RETRY_MS = 3000;

/**
 * Runs a task again whenever its input changes. Call it during a component's initialisation.
 * `current` is null until the answer for the present input arrives, so a stale answer is never
 * shown.
 */
export function solution<T extends TaskName>(
  task: T,
  input: () => (TaskInput<T> & PageLimits) | null,
): { readonly current: Result<TaskOutput<T>> | null } {
  const thread = new SolverThread();
  const question = $derived(JSON.stringify(input()));
  let last = $state.raw<{ question: string; result: Result<TaskOutput<T>> } | null>(null);

  $effect(() => {
    const asked = question;
    if (asked === 'null') return;
    async function ask(): Promise<void> {
      const result = await thread.run(task, JSON.parse(asked));
      if (!result) return;
      last = { question: asked, result };
      if (!result.ok && result.error.code === SOLVER_UNREACHABLE) timer = setTimeout(ask, RETRY_MS);
    }
    let timer = setTimeout(ask, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      thread.cancel();
    };
  });
  $effect(() => () => thread.close());

  return {
    get current() {
      return last?.question === question ? last.result : null;
    },
  };
}
