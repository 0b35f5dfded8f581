import type { Problem } from '../../../shared/base/result.ts';
import type { Gradebook, GradebookRow } from '../../../shared/classroom/gradebook.ts';
import { api } from '../../lib/connection/api.ts';
import type { TeacherContext } from './context.ts';

/** Students arrive in bursts, and one request serves a whole burst. */
const SETTLE_MS = 1000;
/** Homework changes no view of the class, so its marks are fetched at this interval. */
const REFRESH_MS = 15_000;

/**
 * The class's gradebook, kept up to date while `wanted`. It also has the students' numbers, emails and
 * personal codes, which the teacher's view leaves out. Create it during a component's initialisation.
 */
export class LiveGradebook {
  /** Null until the server has answered. It is kept when a later request fails. */
  book = $state.raw<Gradebook | null>(null);
  problem = $state.raw<Problem | null>(null);
  private readonly rows = $derived(
    Object.fromEntries(this.book?.rows.map((row) => [row.student, row]) ?? []),
  );
  private requests = 0;

  constructor(
    private readonly teacher: () => TeacherContext,
    wanted = (): boolean => true,
  ) {
    const basis = $derived.by(() => {
      const { students, assignments, debriefs, discarded } = teacher().view;
      const who = students.map(({ id, onRoster }) => [id, onRoster]);
      return wanted() && JSON.stringify([who, assignments, debriefs.length, discarded]);
    });
    $effect(() => {
      if (!basis || teacher().connection.status !== 'connected') return;
      const soon = setTimeout(() => this.refresh(), this.requests > 0 ? SETTLE_MS : 0);
      const later = setInterval(() => document.hidden || this.refresh(), REFRESH_MS);
      return () => {
        clearTimeout(soon);
        clearInterval(later);
      };
    });
  }

  of(student: string): GradebookRow | undefined {
    return this.rows[student];
  }

  /** Resolves to the rows, or to null with the reason in `problem`. */
  async refresh(): Promise<readonly GradebookRow[] | null> {
    const request = ++this.requests;
    const { view, token } = this.teacher();
    const answer = await api<Gradebook>(`classes/${view.class}/gradebook`, undefined, token);
    if (request === this.requests) {
      this.problem = answer.ok ? null : answer.error;
      if (answer.ok) this.book = answer.value;
    }
    return answer.ok ? answer.value.rows : null;
  }
}
