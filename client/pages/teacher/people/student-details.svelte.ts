import type { Problem } from '../../../../shared/base/result.ts';
import type { Gradebook, GradebookRow } from '../../../../shared/classroom/gradebook.ts';
import { api } from '../../../lib/connection/api.ts';
import type { TeacherContext } from '../context.ts';

/** Students arrive in bursts, and one request serves a whole burst. */
const SETTLE_MS = 1000;

/**
 * The students' numbers, emails and personal codes. The teacher's view is sent often and leaves them
 * out, so they are fetched. Create it during a component's initialisation.
 */
export class StudentDetails {
  private rows = $state.raw<Readonly<Record<string, GradebookRow>> | null>(null);
  problem = $state.raw<Problem | null>(null);
  private requests = 0;

  constructor(
    private readonly teacher: () => TeacherContext,
    wanted: () => boolean,
  ) {
    const who = $derived(
      wanted() &&
        teacher()
          .view.students.map(({ id, onRoster }) => `${id} ${onRoster}`)
          .join(),
    );
    $effect(() => {
      if (!who || teacher().connection.status !== 'connected') return;
      const timer = setTimeout(() => this.refresh(), this.requests > 0 ? SETTLE_MS : 0);
      return () => clearTimeout(timer);
    });
  }

  of(student: string): GradebookRow | undefined {
    return this.rows?.[student];
  }

  /** Resolves to the rows, or to null with the reason in `problem`. */
  async refresh(): Promise<readonly GradebookRow[] | null> {
    const request = ++this.requests;
    const { view, token } = this.teacher();
    const answer = await api<Gradebook>(`classes/${view.class}/gradebook`, undefined, token);
    if (request === this.requests) {
      this.problem = answer.ok ? null : answer.error;
      if (answer.ok)
        this.rows = Object.fromEntries(answer.value.rows.map((row) => [row.student, row]));
    }
    return answer.ok ? answer.value.rows : null;
  }
}

/** The code goes in the fragment, which browsers send to no server or log. */
export function personalLink(root: string, classCode: string, personalCode: string): string {
  return `${root}join/${classCode}#code=${personalCode}`;
}
