// What a teacher can do to a student's record: rename, merge, sign out and remove it.

import { fail, type Result } from '../../../shared/base/result.ts';
import { nameKey, oneLine } from '../../../shared/classroom/names.ts';
import { LONGEST_ROSTER_FIELD } from '../../../shared/classroom/roster.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { RoundMark } from '../store/saved-class.ts';
import { isRoundOpen, sideOfStudent, substitute } from './dealing.ts';
import { nameAmong } from './joining.ts';
import { unheldHash } from './keys.ts';
import { isMarked } from './marking.ts';
import { DONE, UNKNOWN_STUDENT } from './refusals.ts';

export async function rename(
  tx: ClassWriter,
  id: string,
  requested: string,
): Promise<Result<null>> {
  const student = await tx.student(id);
  if (!student) return UNKNOWN_STUDENT;
  const others = (await tx.students()).filter((each) => each.id !== id);
  // A name on the roster may be long, and need not be unique.
  const name = student.entry ? oneLine(requested) : nameAmong(others, requested);
  if (!nameKey(name) || name.length > LONGEST_ROSTER_FIELD)
    return fail(
      'bad-roster',
      `A name on the roster has from 1 to ${LONGEST_ROSTER_FIELD} characters.`,
    );
  await tx.setStudent(id, { name });
  return DONE;
}

export async function remove(tx: ClassWriter, id: string, ban: boolean): Promise<Result<null>> {
  const student = await tx.student(id);
  if (!student) return DONE;
  const classGame = student.game ? await tx.classGame(student.game) : undefined;
  const side = classGame && sideOfStudent(classGame, id);
  if (side) await substitute(tx, classGame, side);
  await tx.remove(student, ban);
  return DONE;
}

export async function signOut(tx: ClassWriter, id: string): Promise<Result<null>> {
  const student = await tx.student(id);
  if (!student) return UNKNOWN_STUDENT;
  await tx.replaceKeys(student, unheldHash());
  if (student.entry) await tx.setEntry(id, student.entry, false);
  return DONE;
}

/**
 * Of one person's two results in a round, the one to keep. A record that was left behind gets 0 in
 * every later round, so one that was played counts before one that was not, and then the better mark.
 */
function betterResult(results: readonly RoundMark[]): RoundMark {
  const worth = ({ mark, moves }: RoundMark): number =>
    mark || (moves > 0 ? 0 : mark === null ? -1 : -2);
  const [best] = results.toSorted((a, b) => worth(b) - worth(a));
  const prediction = results.find((result) => result.prediction !== null)?.prediction ?? null;
  return { ...best, prediction: best.prediction ?? prediction };
}

/** If one of the two is on the roster, that one remains, and so its personal code still works. */
export async function merge(
  tx: ClassWriter,
  ids: readonly [string, string],
): Promise<Result<null>> {
  const [first, second] = [await tx.student(ids[0]), await tx.student(ids[1])];
  if (!first || !second) return UNKNOWN_STUDENT;
  if (first.id === second.id)
    return fail('not-allowed', 'A student cannot be merged with themselves.');
  if (first.entry && second.entry)
    return fail(
      'not-allowed',
      'Both are on the roster, so they are two people. Remove the entry that is wrong.',
    );
  const rounds = await tx.rounds();
  if (isRoundOpen(tx.saved.stage) || !rounds.every(isMarked))
    return fail('round-open', 'Students can be merged once the round has ended and been marked.');
  const [gone, kept] = first.entry ? [second, first] : [first, second];
  for (const { run, marks } of rounds) {
    const { [gone.id]: moved, ...students } = marks?.students ?? {};
    if (!marks || !moved) continue;
    const better = betterResult([students[kept.id] ?? [], moved].flat());
    await tx.setMarks(run, { ...marks, students: { ...students, [kept.id]: better } });
  }
  await tx.merge(gone, kept);
  if (kept.entry) await tx.setEntry(kept.id, kept.entry, true);
  return DONE;
}
