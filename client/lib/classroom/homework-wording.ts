// The words for homework that the teacher's and the students' pages share.

import { counted } from '../../../shared/base/words.ts';

/** A date and time in the reader's own time zone, which it names. */
export function dueText(due: number): string {
  return new Date(due).toLocaleString(undefined, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

/** "3 days", "5 hours" or "12 minutes". It rounds down, so it never promises more time than there is. */
export function timeLeftText(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 1) return 'under a minute';
  if (minutes < 120) return counted(minutes, 'minute');
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? counted(hours, 'hour') : counted(Math.floor(hours / 24), 'day');
}
