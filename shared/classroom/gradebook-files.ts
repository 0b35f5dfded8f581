// What the console and the gradebook's files agree on: a column's title, and how Moodle and Canvas
// find the student that a row is about.

import type { GradebookColumn } from './gradebook.ts';
import type { RosterEntry } from './roster.ts';

export function columnTitle({ kind, title }: GradebookColumn): string {
  return title.replace(/\s+/g, ' ').trim() || (kind === 'lesson' ? 'Lesson' : 'Homework');
}

/** The field by which Moodle is to match students: the one that more of them have. */
export function moodleKey(students: readonly RosterEntry[]): 'email' | 'number' {
  const having = (key: keyof RosterEntry): number => students.filter((each) => each[key]).length;
  return having('number') > having('email') ? 'number' : 'email';
}

/**
 * The students who have nothing that the platform matches by. Moodle matches a whole file by one
 * field. Canvas tries a student's number, then their email, and has only their name after that.
 */
export function unmatched<Student extends RosterEntry>(
  students: readonly Student[],
  platform: 'moodle' | 'canvas',
): Student[] {
  const keys = platform === 'moodle' ? [moodleKey(students)] : (['number', 'email'] as const);
  return students.filter((student) => !keys.some((key) => student[key]));
}
