import type { Problem } from '../../../shared/base/result.ts';
import { MOST_LETTERS } from '../../../shared/classroom/names.ts';
import type { Closure } from '../../lib/classroom/live-class.svelte.ts';

export const NAME_LIMIT = `A name can have at most ${MOST_LETTERS} characters.`;

export const CLOSURE_MESSAGES: Readonly<
  Record<Closure | 'denied', { title: string; line: string }>
> = {
  removed: {
    title: 'You are out of the class for now',
    line: 'Your teacher signed you out, or took your name off the list. You are welcome to join again.',
  },
  denied: {
    title: 'Your teacher did not approve this browser',
    line: 'Have a word with them, or join with your personal code or under another name.',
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
    'not-on-roster':
      'That is not on your teacher’s list. Give your full name, student number or email as your teacher has it.',
    'ambiguous-name': 'Several students have that name. Give your student number or email instead.',
    'name-taken': 'That student has joined already. Give your own name, student number or email.',
    'code-needed': 'This class is joined with a personal code. Your teacher has one for you.',
    'wrong-code': 'Nobody in this class has that personal code. Check it, or ask your teacher.',
    'unknown-class': 'No class has that code. Check it against your teacher’s screen.',
  };
  return lines[code] ?? message;
}
