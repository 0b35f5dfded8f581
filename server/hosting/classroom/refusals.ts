import { fail, ok, type Failure } from '../../../shared/base/result.ts';
import { MOST_STUDENTS } from '../../../shared/classroom/roster.ts';
import type { SavedClass } from '../store/saved-class.ts';

export const DONE = ok(null);
export const CLASS_FULL = fail('class-full', `A class holds at most ${MOST_STUDENTS} students.`);
export const UNKNOWN_STUDENT = fail('unknown-student', 'That student has left the class.');
export const UNKNOWN_ASSIGNMENT = fail(
  'unknown-assignment',
  'The class has no such homework. It may have been deleted.',
);
export const PAST_DUE = fail('past-due', 'This homework is past its due date.');
export const NOT_ENROLLED = fail('not-enrolled', 'You are not in this class. Join with its code.');
export const NOT_TEACHER = fail('not-teacher', "Only the class's teacher can do that.");
export const BANNED = fail('banned', 'The teacher has banned you from this class.');
export const ROUND_OVER = fail('round-over', 'That round is over.');
export const STALE = fail('stale', 'The game has gone on since.');
const PAUSED = fail('paused', 'The teacher has paused the class.');

/** The refusal for a move while the class is paused or not playing, or else null. */
export function refusalUnlessPlaying({ stage, pausedAt }: SavedClass): Failure | null {
  if (stage.phase !== 'playing') return ROUND_OVER;
  return pausedAt === null ? null : PAUSED;
}
