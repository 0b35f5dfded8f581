import { untrack } from 'svelte';
import type { Problem } from '../../../../shared/base/result.ts';
import type { Gradebook } from '../../../../shared/classroom/gradebook.ts';
import { api } from '../../../lib/connection/api.ts';
import type { TeacherContext } from '../context.ts';

/** Homework changes no view of the class, so its marks are fetched at this interval. */
const REFRESH_MS = 15_000;

interface LiveGradebook {
  /** Null until the server has answered. It is kept when a later request fails. */
  readonly book: Gradebook | null;
  readonly problem: Problem | null;
}

/** The class's gradebook, kept up to date while `wanted`. Call it during a component's initialisation. */
export function liveGradebook(teacher: () => TeacherContext, wanted = () => true): LiveGradebook {
  let book = $state.raw<Gradebook | null>(null);
  let problem = $state.raw<Problem | null>(null);
  const path = $derived(wanted() ? `classes/${teacher().view.class}/gradebook` : null);
  const basis = $derived.by(() => {
    const { assignments, debriefs, discarded } = teacher().view;
    return JSON.stringify([assignments, debriefs.length, discarded]);
  });
  let requests = 0;

  async function refresh(): Promise<void> {
    if (!path || (book && document.hidden)) return;
    const request = ++requests;
    const answer = await api<Gradebook>(path, undefined, teacher().token);
    if (request !== requests) return;
    problem = answer.ok ? null : answer.error;
    if (answer.ok) book = answer.value;
  }

  $effect(() => {
    void basis;
    if (!path) return;
    const timer = setInterval(refresh, REFRESH_MS);
    const stop = untrack(() => teacher().connection.onResume(refresh));
    return () => {
      clearInterval(timer);
      stop();
    };
  });

  return {
    get book() {
      return book;
    },
    get problem() {
      return problem;
    },
  };
}
