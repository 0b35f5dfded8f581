// What a student can ask of a live round, apart from voting.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { opponent } from '../../../shared/game/move.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import { dealAlone, sideOfStudent, substitute } from './dealing.ts';
import { NOT_ENROLLED, ROUND_OVER } from './refusals.ts';
import { change, type ClassServices } from './services.ts';

/** A student who arrives during a round, or comes back after a bot took their seat, gets a game. */
export async function reseat(services: ClassServices, id: string, student: string): Promise<void> {
  async function isUnseated(tx: ClassReader): Promise<boolean> {
    const { phase, round } = tx.saved.stage;
    return (
      phase === 'playing' && round?.format !== 'vote' && (await tx.student(student))?.game === null
    );
  }
  // Most students have a seat, so a read comes before the write.
  const unseated = await services.store.read(id, async (tx) => ok(await isUnseated(tx)));
  if (!unseated.ok || !unseated.value) return;
  await change(services, id, async (tx) =>
    ok((await isUnseated(tx)) && (await dealAlone(tx, student))),
  );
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
