// The list of students that a teacher brings to a class, and how a person is found on it.

import * as z from 'zod/mini';
import { nameKey } from './names.ts';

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

/** A name's words in a fixed order and without accents, so that "Núñez, Ana" is "ana nunez". */
export function looseName(name: string): string {
  const plain = nameKey(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return plain
    .split(/[\s,.\p{Pd}]+/u)
    .filter(Boolean)
    .sort()
    .join(' ');
}

/** Someone who can be looked for. `entry` is null if they are not on the roster. */
interface Listed {
  readonly name: string;
  readonly entry: Omit<RosterEntry, 'name'> | null;
}

/**
 * The people whom a typed text may mean: those with that number or email, or else with that name, or
 * else the entries whose name differs from it only in accents and the order of words.
 */
export function peopleNamed<T extends Listed>(people: readonly T[], text: string): T[] {
  const [key, loose] = [nameKey(text), looseName(text)];
  if (!key) return [];
  const tests = [
    ({ entry }: T) => entry && (nameKey(entry.number) === key || nameKey(entry.email) === key),
    ({ name }: T) => nameKey(name) === key,
    ({ name, entry }: T) => entry && loose && looseName(name) === loose,
  ];
  for (const test of tests) {
    const found = people.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}
