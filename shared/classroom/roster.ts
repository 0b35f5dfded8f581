// The list of students that a teacher brings to a class, and how a person is found on it.

import * as z from 'zod/mini';

export const MOST_STUDENTS = 1000;
/** The most characters in a name, a student number or an email on a roster. */
export const LONGEST_ROSTER_FIELD = 100;

const field = z.string().check(z.maxLength(LONGEST_ROSTER_FIELD));

/** `number` is the student number. It and `email` are empty where the roster has none. */
export const rosterEntrySchema = z.object({ name: field, number: field, email: field });
export type RosterEntry = z.infer<typeof rosterEntrySchema>;

/**
 * Who may join. In `open`, anyone may, under any name. In `roster`, a student gives the name, number
 * or email of an entry that nobody has taken. In `code`, each gives their personal code.
 */
export const JOINING_RULES = ['open', 'roster', 'code'] as const;
export type JoiningRule = (typeof JOINING_RULES)[number];
