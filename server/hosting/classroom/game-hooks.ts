import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { sideOf } from '../../../shared/game/move.ts';
import type { ClassHooks, MoveSource, RefereedMove } from '../games/services.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import { HOMEWORK_RUN, type ClassGame, type Occupant } from '../store/saved-class.ts';
import { deadline, roundOf } from './dealing.ts';
import { PAST_DUE, refusalUnlessPlaying, ROUND_OVER, STALE } from './refusals.ts';
import type { ClassServices } from './services.ts';

type HookServices = Omit<ClassServices, 'games' | 'solver'>;

/** The sources from which each kind of occupant's moves may come. */
const MOVE_SOURCES: Readonly<Record<Occupant['kind'], readonly MoveSource[]>> = {
  student: ['seat', 'clock'],
  class: ['vote', 'clock'],
  teacher: ['seat'],
  bot: ['bot'],
};

/** The connected students who have not voted on the current move. */
async function abstainers(
  tx: ClassWriter,
  classGame: ClassGame,
  services: HookServices,
): Promise<string[]> {
  const voted = new Set(
    (await tx.decisions(classGame.game, classGame.seq)).map((it) => it.student),
  );
  const present = services.subscribers.present(classGame.class);
  return (await tx.students())
    .map(({ id }) => id)
    .filter((id) => present.has(id) && !voted.has(id));
}

async function saveInRound(
  tx: ClassWriter,
  game: string,
  { seq, move, position, turn, by }: RefereedMove,
  services: HookServices,
): Promise<Result<boolean>> {
  const classGame = await tx.classGame(game);
  if (!classGame) return ROUND_OVER;
  const refusal = refusalUnlessPlaying(tx.saved);
  if (refusal) return refusal;
  if (classGame.seq !== seq) return ok(false);
  // Since the move was chosen, the teacher may have added time or given the seat to a bot.
  if (by === 'clock' && (classGame.due ?? Infinity) > tx.now) return STALE;
  const occupant = classGame.sitters[sideOf(move)];
  if (!MOVE_SOURCES[occupant.kind].includes(by))
    return fail('not-seated', 'A bot has taken that seat.');

  if (occupant.kind === 'student') {
    await tx.decide(game, { student: occupant.id, seq, move: by === 'clock' ? null : move });
  } else if (by === 'clock') {
    for (const student of await abstainers(tx, classGame, services)) {
      await tx.decide(game, { student, seq, move: null });
    }
  }
  const { stage } = tx.saved;
  const after = { ...classGame, seq: seq + 1, position, turn, since: tx.now };
  const returns = !turn && classGame.leg === 1 && roundOf(stage).format === 'pairs';
  const due = returns ? tx.now + services.graceMs : deadline(after, stage, tx.now);
  return ok(await tx.append(move, { ...after, due }));
}

/** Homework has no clock and no pause. The bot may still answer a move that was made in time. */
async function saveInHomework(
  tx: ClassWriter,
  game: string,
  { seq, move, position, turn, by }: RefereedMove,
): Promise<Result<boolean>> {
  const classGame = await tx.classGame(game, HOMEWORK_RUN);
  const assignment = (await tx.assignments()).find(({ id }) => id === classGame?.assignment);
  if (!classGame || !assignment) return ROUND_OVER;
  if (classGame.seq !== seq) return ok(false);
  if (by !== 'bot' && Date.now() > assignment.due) return PAST_DUE;
  return ok(await tx.append(move, { ...classGame, seq: seq + 1, position, turn }));
}

/** The hooks by which a class controls a game, or null if the game belongs to no class. */
export async function classHooksOf(
  game: string,
  services: HookServices,
): Promise<ClassHooks | null> {
  const { store, subscribers } = services;
  const found = await store.classGame(game);
  if (!found) return null;
  const { class: id, assignment } = found;
  return {
    async save(step) {
      // No view of the class shows a game of homework, so nobody is notified.
      if (assignment) return store.change(id, (tx) => saveInHomework(tx, game, step));
      const saved = await store.change(id, (tx) => saveInRound(tx, game, step, services));
      if (saved.ok) subscribers.notify(id);
      return saved;
    },
    seatHash: (tokenHash) => store.seatHash(id, tokenHash),
    async clock() {
      const classGame = await store.classGame(game);
      const due = classGame?.turn && !classGame.paused ? classGame.due : null;
      return { game, seq: classGame?.seq ?? 0, leftMs: due && Math.max(0, due - Date.now()) };
    },
  };
}
