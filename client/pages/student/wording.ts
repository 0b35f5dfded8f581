import type { Problem } from '../../../shared/base/result.ts';
import type { Closure } from '../../lib/classroom/live-class.svelte.ts';

export const CLOSURE_MESSAGES: Readonly<Record<Closure, { title: string; line: string }>> = {
  removed: {
    title: 'You are out of the class for now',
    line: 'Your teacher took your name off the list. You are welcome to join again.',
  },
  banned: {
    title: 'You cannot join this class',
    line: 'Your teacher has closed it to you. If that seems a mistake, have a word with them.',
  },
  deleted: {
    title: 'This class is over',
    line: 'Its names and results have been deleted. Thank you for playing.',
  },
};

/** Why the class closed while a student was offline, judging by the refusal of their join. */
export function closureOf(problem: Problem | null): Closure | null {
  const closures: Record<string, Closure> = {
    'not-enrolled': 'removed',
    banned: 'banned',
    'unknown-class': 'deleted',
  };
  return closures[problem?.code ?? ''] ?? null;
}

/** Why the student could not join, and what to do about it. */
export function refusalLine({ code, message }: Problem): string {
  const lines: Record<string, string> = {
    locked: 'This class is locked for now. Ask your teacher to let you in, then try again.',
    banned: `${CLOSURE_MESSAGES.banned.title}. ${CLOSURE_MESSAGES.banned.line}`,
    'unknown-class': 'No class has that code. Check it against your teacher’s screen.',
  };
  return lines[code] ?? message;
}
