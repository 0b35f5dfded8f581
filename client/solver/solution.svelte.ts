import type { Result } from '../../shared/result.ts';
import { SETTLE_MS, SolverThread } from './solver-thread.ts';
import type { Input, Output, Task } from './tasks.ts';

/**
 * A task's answer for an input that changes; call it while a component starts. `current` is null
 * until the answer for the present input is in, so an old answer is never shown for a new question.
 */
export function solution<T extends Task>(
  task: T,
  input: () => Input<T> | null,
): { readonly current: Result<Output<T>> | null } {
  const thread = new SolverThread();
  const question = $derived(JSON.stringify(input()));
  let last = $state.raw<{ question: string; result: Result<Output<T>> } | null>(null);

  $effect(() => {
    const asked = question;
    if (asked === 'null') return;
    const timer = setTimeout(async () => {
      const result = await thread.run(task, JSON.parse(asked));
      if (result) last = { question: asked, result };
    }, SETTLE_MS);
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
