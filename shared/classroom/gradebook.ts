// A class's marks over a term: a column for each live lesson and each assignment.

import type { RosterEntry } from './roster.ts';

export interface GradebookColumn {
  /** An assignment's id, or for a live lesson `run-N`, where N is the run of its first round. */
  readonly id: string;
  readonly kind: 'lesson' | 'homework';
  readonly title: string;
  /** When the lesson began or the homework is due. Null for a lesson whose date was not saved. */
  readonly date: number | null;
  /** Whether homework can still be played. */
  readonly open: boolean;
  /** For homework, how many students have begun it. */
  readonly begun?: number;
}

export interface GradebookRow extends RosterEntry {
  readonly student: string;
  readonly personalCode: string;
  /**
   * From 0 to 1, for each column. Homework that is past due and was never begun is 0. Null where
   * there is nothing to mark: the student is excused, was not yet in the class, or has yet to begin.
   */
  readonly marks: readonly (number | null)[];
  /** The ids of the columns from which the teacher has excused them. */
  readonly excused: readonly string[];
  /** The mean of the marks that are not null. */
  readonly mean: number | null;
}

export interface Gradebook {
  readonly columns: readonly GradebookColumn[];
  readonly rows: readonly GradebookRow[];
}

/** What a gradebook's CSV file is shaped for. */
export const GRADEBOOK_FORMATS = ['spreadsheet', 'moodle', 'canvas'] as const;
export type GradebookFormat = (typeof GRADEBOOK_FORMATS)[number];
