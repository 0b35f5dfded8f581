import type { ColumnSet } from '../../../shared/algebra/column-set.ts';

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

/** A pale form of the job's colour, to put behind text. */
export function jobTint(job: JobMark | undefined): string | undefined {
  return job && `var(--job-${(job.colour % JOB_COLOURS) + 1}-soft)`;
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

/** Past this many servers, drives give way to a grid and a list of sets. */
export const MOST_DRIVES = 32;
/** Past this many symbols, their cards give way to a grid. */
export const MOST_SYMBOL_CARDS = 26;

export interface RackProps {
  n: number;
  label: (column: number) => string;
  jobs?: readonly Holding[];
  picked?: ColumnSet;
  locked?: boolean;
  onpick?: (column: number) => void;
}

export function serverName(
  column: number,
  label: string,
  job: JobMark | undefined,
  picked: boolean,
): string {
  const use = job ? `, ${picked ? 'picked for' : 'busy with'} job ${job.id}` : '';
  return `Server ${column}, holds ${label}${use}`;
}

/** The cell of a grid, counted from 1, that a key leads to; null if it is no key for moving. */
export function stepTo(key: string, cell: number, across: number, count: number): number | null {
  const arrow = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[key];
  if (arrow) return cell + arrow >= 1 && cell + arrow <= count ? cell + arrow : cell;
  const leap = { PageUp: -8 * across, PageDown: 8 * across, Home: -count, End: count }[key];
  return leap ? Math.max(1, Math.min(count, cell + leap)) : null;
}
