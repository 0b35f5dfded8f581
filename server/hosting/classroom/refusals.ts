import { fail, type Failure } from '../../../shared/base/result.ts';
import type { SavedClass } from '../store/saved-class.ts';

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
