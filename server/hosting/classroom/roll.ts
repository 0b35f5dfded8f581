import { cleanName, generatedName, uniqueName } from '../../../shared/classroom/names.ts';
import { opponent } from '../../../shared/game/move.ts';
import { seeded } from '../../../shared/base/random.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Student } from '../store/saved-class.ts';
import { newId, newSeed } from '../common/tokens.ts';
import { dealAlone, sideOfStudent, substitute } from './dealing.ts';
import { BANNED, NOT_ENROLLED, ROUND_OVER } from './refusals.ts';

const MOST_STUDENTS = 1000;

function nameAmong(others: readonly Student[], wish: string): string {
  const taken = others.map(({ name }) => name);
  return uniqueName(cleanName(wish) || generatedName(seeded(newSeed())), taken);
}

/** A token that is already in the class gets its own student again, even in a locked room. */
export async function enrol(
  room: ClassWriter,
  tokenHash: string,
  wish: string,
): Promise<Result<Student>> {
  const known = await room.holderOf(tokenHash);
  if (known) return ok(known);
  if (tokenHash === room.saved.tokenHash) {
    return fail('bad-message', "That token is the teacher's. A student needs their own.");
  }
  if ((await room.bans()).includes(tokenHash)) return BANNED;
  if (room.saved.stage.locked) return fail('locked', 'The teacher has locked this class.');
  const others = await room.students();
  if (others.length >= MOST_STUDENTS) {
    return fail('class-full', `A class holds at most ${MOST_STUDENTS} students.`);
  }
  const student = { id: newId(), name: nameAmong(others, wish), tokenHash, game: null };
  await room.enrol(student);
  await dealAlone(room, student.id);
  return ok(student);
}

/** A student who comes back after a bot took their seat gets a new game. */
export async function reseat(room: ClassWriter, id: string): Promise<Result<null>> {
  if ((await room.student(id))?.game === null) await dealAlone(room, id);
  return ok(null);
}

export async function rename(room: ClassWriter, id: string, wish: string): Promise<Result<null>> {
  if (!(await room.student(id))) return fail('unknown-student', 'That student has left the class.');
  const others = (await room.students()).filter((student) => student.id !== id);
  await room.setStudent(id, { name: nameAmong(others, wish) });
  return ok(null);
}

export async function remove(room: ClassWriter, id: string, ban: boolean): Promise<Result<null>> {
  const student = await room.student(id);
  if (!student) return ok(null);
  const board = student.game ? await room.board(student.game) : undefined;
  const side = board && sideOfStudent(board, id);
  if (side) await substitute(room, board, side);
  await room.remove(student, ban);
  return ok(null);
}

export async function predict(
  room: ClassWriter,
  student: string,
  { run, playerWins }: { run: number; playerWins: boolean },
): Promise<Result<object>> {
  if (!(await room.student(student))) return NOT_ENROLLED;
  const { stage } = room.saved;
  if (stage.phase !== 'predicting' || stage.run !== run) {
    return fail('not-predicting', 'The prediction is closed.');
  }
  await room.predict(student, playerWins);
  return ok({});
}

export async function replacePartner(
  room: ClassWriter,
  student: string,
  game: string,
  present: ReadonlySet<string>,
): Promise<Result<object>> {
  const board = await room.board(game);
  if (!board || room.saved.stage.phase !== 'playing') return ROUND_OVER;
  const own = sideOfStudent(board, student);
  if (!own || (await room.student(student))?.game !== game) {
    return fail('not-seated', 'That is not your game.');
  }
  const partner = board.sitters[opponent(own)];
  if (partner.kind === 'student' && present.has(partner.id)) {
    return fail('partner-present', 'Your partner is here. The teacher can still call in a bot.');
  }
  await substitute(room, board, opponent(own));
  return ok({});
}
