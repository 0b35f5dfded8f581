// Finds students by what a teacher types, and finds one person who is in the class twice.

import { nameKey } from '../../../../shared/classroom/names.ts';
import type { RosterEntry } from '../../../../shared/classroom/roster.ts';

export interface Person extends RosterEntry {
  readonly id: string;
  readonly onRoster: boolean;
}

/** Text without its case and accents. */
function plain(text: string): string {
  return nameKey(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}

/** Whether every word of the query is somewhere in the name, the number or the email. */
export function matchesSearch({ name, number, email }: RosterEntry, query: string): boolean {
  const text = plain(`${name} ${number} ${email}`);
  return plain(query)
    .split(/[ ,]+/)
    .every((word) => text.includes(word));
}

/** The words of a name, without the number that the server puts after a name that is taken. */
function wordsOf(name: string): string[] {
  return plain(name.replace(/ \d{1,3}$/, '')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/**
 * Students who are not on the roster, each with the one that they may be the same person as: the
 * same words in any order, part of only one longer name, or that student's number or email.
 */
export function likelyDuplicates<P extends Person>(people: readonly P[]): { extra: P; into: P }[] {
  // The record to keep comes first: the roster's, and then the one with no number after its name.
  const numbered = (person: P): number => Number(/ \d+$/.test(person.name));
  const known = [...people]
    .sort((a, b) => Number(b.onRoster) - Number(a.onRoster) || numbered(a) - numbered(b))
    .map((person) => {
      const words = wordsOf(person.name);
      const identifiers = [person.number, person.email].map(plain);
      return { person, words, key: [...words].sort().join(' '), identifiers };
    });
  return known.flatMap(({ person, words, key }, at) => {
    if (person.onRoster || words.length === 0) return [];
    const typed = plain(person.name);
    const same = known.find(
      (other, place) => place < at && (other.key === key || other.identifiers.includes(typed)),
    );
    const longer = known.filter(
      (other) =>
        other.words.length > words.length && words.every((word) => other.words.includes(word)),
    );
    const into = same ?? (longer.length === 1 ? longer[0] : null);
    return into ? [{ extra: person, into: into.person }] : [];
  });
}
