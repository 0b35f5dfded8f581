import type { Problem, Result } from '../../../../shared/base/result.ts';
import type { HomeworkView } from '../../../../shared/classroom/homework.ts';
import { api } from '../../../lib/connection/api.ts';
import { isTemporary, RETRY_MS } from '../../../lib/connection/subscription.ts';

const TICK_MS = 1000;

/** A student's work on one assignment, as the server last gave it. */
export class Homework {
  view = $state.raw<HomeworkView | null>(null);
  /** Why the view could not be fetched. A temporary failure is retried. */
  problem = $state.raw<Problem | null>(null);
  /** The time until the due date. It is counted from the server's figure, as this clock may be wrong. */
  leftMs = $state(0);

  private dueAt = 0;
  private requests = 0;
  private retry?: ReturnType<typeof setTimeout>;
  private readonly ticks = setInterval(() => this.tick(), TICK_MS);
  private closed = false;

  constructor(
    private readonly path: string,
    readonly token: string,
  ) {}

  async refresh(): Promise<void> {
    if (this.closed) return;
    clearTimeout(this.retry);
    const request = ++this.requests;
    const answer = await api<HomeworkView>(this.path, undefined, this.token);
    if (request !== this.requests) return;
    if (answer.ok) return this.receive(answer.value);
    this.problem = answer.error;
    if (isTemporary(answer.error.code)) this.retry = setTimeout(() => this.refresh(), RETRY_MS);
  }

  /** Has the server deal a game, unless it has done so already. */
  async begin(next: NonNullable<HomeworkView['next']>): Promise<Result<HomeworkView>> {
    const answer = await api<HomeworkView>(this.path, next, this.token);
    if (answer.ok) {
      // An answer that is still on its way may be from before the game was dealt.
      this.requests++;
      this.receive(answer.value);
    } else void this.refresh();
    return answer;
  }

  close(): void {
    this.closed = true;
    clearInterval(this.ticks);
  }

  private receive(view: HomeworkView): void {
    this.view = view;
    this.problem = null;
    this.leftMs = view.leftMs;
    this.dueAt = Date.now() + view.leftMs;
  }

  /** At the due date the server is asked, since it marks the last game and the date may have moved. */
  private tick(): void {
    if (this.leftMs === 0) return;
    this.leftMs = Math.max(0, this.dueAt - Date.now());
    if (this.leftMs === 0) void this.refresh();
  }
}
