import { seeded } from '../../../shared/base/random.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { cleanName, generatedName, uniqueName } from '../../../shared/classroom/names.ts';
import { opponent } from '../../../shared/game/move.ts';
import { newId, newSeed } from '../common/tokens.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Student } from '../store/saved-class.ts';
import { dealAlone, sideOfStudent, substitute } from './dealing.ts';
import { BANNED, NOT_ENROLLED, ROUND_OVER } from './refusals.ts';

const MOST_STUDENTS = 1000;

function nameAmong(others: readonly Student[], requestedName: string): string {
  const taken = others.map(({ name }) => name);
  return uniqueName(cleanName(requestedName) || generatedName(seeded(newSeed())), taken);
}

/** A token that is already enrolled gets the same student again, even if the class is locked. */
export async function enrol(
  tx: ClassWriter,
  tokenHash: string,
  requestedName: string,
): Promise<Result<Student>> {
  const known = await tx.holderOf(tokenHash);
  if (known) return ok(known);
  if (tokenHash === tx.saved.tokenHash) {
    return fail('bad-message', "That token is the teacher's. A student needs their own.");
  }
  if ((await tx.bans()).includes(tokenHash)) return BANNED;
  if (tx.saved.stage.locked) return fail('locked', 'The teacher has locked this class.');
  const others = await tx.students();
  if (others.length >= MOST_STUDENTS) {
    return fail('class-full', `A class holds at most ${MOST_STUDENTS} students.`);
  }
  const student = { id: newId(), name: nameAmong(others, requestedName), tokenHash, game: null };
  await tx.enrol(student);
  await dealAlone(tx, student.id);
  return ok(student);
}

/** A student who comes back after a bot took their seat gets a new game. */
export async function reseat(tx: ClassWriter, id: string): Promise<Result<null>> {
  if ((await tx.student(id))?.game === null) await dealAlone(tx, id);
  return ok(null);
}

export async function rename(
  tx: ClassWriter,
  id: string,
  requestedName: string,
): Promise<Result<null>> {
  if (!(await tx.student(id))) return fail('unknown-student', 'That student has left the class.');
  const others = (await tx.students()).filter((student) => student.id !== id);
  await tx.setStudent(id, { name: nameAmong(others, requestedName) });
  return ok(null);
}

export async function remove(tx: ClassWriter, id: string, ban: boolean): Promise<Result<null>> {
  const student = await tx.student(id);
  if (!student) return ok(null);
  const classGame = student.game ? await tx.classGame(student.game) : undefined;
  const side = classGame && sideOfStudent(classGame, id);
  if (side) await substitute(tx, classGame, side);
  await tx.remove(student, ban);
  return ok(null);
}

export async function predict(
  tx: ClassWriter,
  student: string,
  { run, playerWins }: { run: number; playerWins: boolean },
): Promise<Result<object>> {
  if (!(await tx.student(student))) return NOT_ENROLLED;
  const { stage } = tx.saved;
  if (stage.phase !== 'predicting' || stage.run !== run || !stage.round?.predict) {
    return fail('not-predicting', 'The prediction is closed.');
  }
  await tx.predict(student, playerWins);
  return ok({});
}

export async function replacePartner(
  tx: ClassWriter,
  student: string,
  game: string,
  present: ReadonlySet<string>,
): Promise<Result<object>> {
  const classGame = await tx.classGame(game);
  if (!classGame || tx.saved.stage.phase !== 'playing') return ROUND_OVER;
  const own = sideOfStudent(classGame, student);
  if (!own || (await tx.student(student))?.game !== game) {
    return fail('not-seated', 'That is not your game.');
  }
  const partner = classGame.sitters[opponent(own)];
  if (partner.kind === 'student' && present.has(partner.id)) {
    return fail('partner-present', 'Your partner is here. The teacher can still call in a bot.');
  }
  await substitute(tx, classGame, opponent(own));
  return ok({});
}
