import type { ColumnSet } from '../../shared/algebra/column-set.ts';

/** How a job is told from the others: by its number and by its colour, counted from 0. */
export interface JobMark {
  readonly id: number;
  readonly colour: number;
}

/** A job on the servers that it holds. */
export interface Holding extends JobMark {
  readonly columns: ColumnSet;
}

/** A job in time, from the start of one step to the start of another. No end: it is still active. */
export interface Stretch extends Holding {
  readonly start: number;
  readonly end: number | null;
}

/** What a move is worth, in words and in a tone. */
export interface Hint {
  readonly tone: 'good' | 'bad' | 'unknown';
  readonly text: string;
}

/** What lies in a slot: a request, which is a job once it has servers. */
export interface Ticket {
  readonly symbol: string;
  readonly state: 'waiting' | 'blocked' | 'drafted' | 'active';
  readonly title: string;
  readonly detail: string;
  readonly job?: JobMark;
  readonly action?: TicketAction;
}

export interface TicketAction {
  readonly text: string;
  /** The accessible name, which says which ticket is meant. */
  readonly name: string;
  readonly pressed?: boolean;
  readonly hint?: Hint;
}

export const JOB_COLOURS = 8;

export function jobColour(job: JobMark | undefined): string | undefined {
  return job && `var(--job-${(job.colour % JOB_COLOURS) + 1})`;
}

export function holders<T extends Holding>(jobs: readonly T[]): Map<number, T> {
  return new Map(jobs.flatMap((job) => job.columns.map((column) => [column, job])));
}

/** How many items go in a row so that the rows come out even: 9 with room for 7 gives 5. */
export function evenRow(count: number, room: number): number {
  const most = Math.max(1, Math.floor(room));
  const square = Math.sqrt(count);
  if (count > most && Number.isInteger(square) && square <= most && 2 * square > most)
    return square;
  return Math.max(1, Math.ceil(count / Math.max(1, Math.ceil(count / most))));
}
