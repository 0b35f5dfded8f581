// Loads a roster into a class. Loading it again, or a later version of it, adds nobody twice.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { nameKey, oneLine } from '../../../shared/classroom/names.ts';
import { looseName, MOST_STUDENTS, type RosterEntry } from '../../../shared/classroom/roster.ts';
import { newId } from '../common/tokens.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Student } from '../store/saved-class.ts';
import { unheldHash } from './keys.ts';
import { CLASS_FULL, DONE } from './refusals.ts';
import { keepForYear } from './retention.ts';

const IDENTIFIERS = ['number', 'email'] as const;

function checkEntries(given: readonly RosterEntry[]): Result<RosterEntry[]> {
  const entries = given.map(({ name, number, email }) => ({
    name: oneLine(name),
    number: oneLine(number),
    email: oneLine(email),
  }));
  const seen = new Map<string, number>();
  for (const [index, entry] of entries.entries()) {
    if (!nameKey(entry.name)) return fail('bad-roster', `Entry ${index + 1} has no name.`);
    const fields = IDENTIFIERS.filter((field) => entry[field]);
    // Nothing but the name could tell an entry without a number or email from another.
    for (const field of fields.length > 0 ? fields : (['name'] as const)) {
      const key = `${field} ${(field === 'name' ? looseName : nameKey)(entry[field])}`;
      const earlier = seen.get(key);
      if (earlier !== undefined)
        return fail(
          'bad-roster',
          `Entries ${earlier + 1} and ${index + 1} have the same ${field}, ${entry[field]}.`,
        );
      seen.set(key, index);
    }
  }
  return ok(entries);
}

/**
 * For each entry, the student that it stands for, if any. A number or an email decides. A name does
 * only if one entry and one student have it, and no number or email of theirs differs.
 */
function matchEntries(
  entries: readonly RosterEntry[],
  students: readonly Student[],
): Result<(Student | undefined)[]> {
  const known = new Map(
    students.flatMap((student) =>
      IDENTIFIERS.flatMap((field) =>
        student.entry?.[field]
          ? [[`${field} ${nameKey(student.entry[field])}`, student] as const]
          : [],
      ),
    ),
  );
  const matches: (Student | undefined)[] = [];
  for (const [index, entry] of entries.entries()) {
    const [byNumber, byEmail] = IDENTIFIERS.map((field) =>
      known.get(`${field} ${nameKey(entry[field])}`),
    );
    const student = byNumber ?? byEmail;
    if (student && ((byEmail && byEmail !== student) || matches.includes(student))) {
      const message = `The number and email of entry ${index + 1}, ${entry.name}, do not belong to one student of the class.`;
      return fail('bad-roster', message);
    }
    matches.push(student);
  }
  const namesakes = soleByName(students.filter((student) => !matches.includes(student)));
  for (const [name, entry] of soleByName(entries.filter((_, index) => !matches[index]))) {
    const student = namesakes.get(name);
    const differs = (field: 'number' | 'email'): boolean =>
      Boolean(entry?.[field] && student?.entry?.[field]);
    if (entry && student && !IDENTIFIERS.some(differs)) matches[entries.indexOf(entry)] = student;
  }
  return ok(matches);
}

/** By name: the one person who has it, or null if several do. */
function soleByName<T extends { readonly name: string }>(
  people: readonly T[],
): Map<string, T | null> {
  const sole = new Map<string, T | null>();
  for (const person of people) {
    const name = looseName(person.name);
    sole.set(name, sole.has(name) ? null : person);
  }
  return sole;
}

export async function loadRoster(
  tx: ClassWriter,
  given: readonly RosterEntry[],
): Promise<Result<null>> {
  const entries = checkEntries(given);
  if (!entries.ok) return entries;
  const students = await tx.students();
  const matches = matchEntries(entries.value, students);
  if (!matches.ok) return matches;
  if (students.length + matches.value.filter((match) => !match).length > MOST_STUDENTS)
    return CLASS_FULL;
  for (const [index, { name, number, email }] of entries.value.entries()) {
    const known = matches.value[index];
    const id = known?.id ?? newId();
    if (!known) await tx.enrol({ id, name, tokenHash: unheldHash() });
    else if (known.name !== name) await tx.setStudent(id, { name });
    const entry = {
      number: number || (known?.entry?.number ?? ''),
      email: email || (known?.entry?.email ?? ''),
    };
    await tx.setEntry(id, entry, known?.joined ?? false);
  }
  await keepForYear(tx);
  return DONE;
}
