import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { ClassGame, HeldLesson, Stage } from '../store/saved-class.ts';
import { assign, changeAssignment } from './assignments.ts';
import { deadline, dealRound, substitute } from './dealing.ts';
import { excuse } from './gradebook.ts';
import { answerClaim } from './joining.ts';
import { budgetOf, checkLesson } from './lessons.ts';
import { markEnded } from './marking.ts';
import { merge, remove, rename, signOut } from './records.ts';
import { DONE, ROUND_OVER } from './refusals.ts';
import { setKeepUntil } from './retention.ts';
import { loadRoster } from './roster.ts';
import { change, type ClassServices } from './services.ts';
import { countVotes } from './voting.ts';

type Of<T extends Action['type']> = Extract<Action, { type: T }>;

/** A round that starts this long after its lesson began belongs to a new lesson. */
const LONGEST_LESSON_MS = 12 * 60 * 60 * 1000;

async function endRound(tx: ClassWriter): Promise<void> {
  const { phase, run, round } = tx.saved.stage;
  if (!round || phase === 'debrief') return;
  for (const classGame of await tx.classGames()) {
    if (classGame.due !== null) await tx.setClassGame({ ...classGame, due: null });
  }
  await tx.addRound(run, round);
  await tx.setStage({ phase: 'debrief', slide: null });
}

async function returnToLobby(tx: ClassWriter): Promise<void> {
  await endRound(tx);
  await tx.clearCurrentGames();
  await tx.setStage({ phase: 'lobby', round: null, featured: null, slide: null });
}

/** The lessons held so far, including the one to which the next round belongs. */
function lessonsHeld({ phase, run, lessons = [] }: Stage, title: string): readonly HeldLesson[] {
  const now = Date.now();
  const goesOn = phase !== 'lobby' && now - (lessons.at(-1)?.startedAt ?? 0) < LONGEST_LESSON_MS;
  return goesOn ? lessons : [...lessons, { title, firstRun: run + 1, startedAt: now }];
}

async function start(
  services: ClassServices,
  id: string,
  { run, index, wait }: Of<'start'>,
): Promise<Result<null>> {
  const lesson = await services.store.read(id, async (tx) => ok(await tx.lesson()));
  if (!lesson.ok) return lesson;
  const planned = index >= 0 ? lesson.value.rounds.at(index) : undefined;
  if (!planned) return fail('bad-message', `The lesson has no round ${index + 1}.`);
  const budget = await budgetOf(services.solver, planned);
  return change(services, id, async (tx) => {
    if (tx.saved.stage.run !== run) return DONE;
    await endRound(tx);
    await tx.clearCurrentGames();
    const round = { ...planned, budget, index };
    const lessons = lessonsHeld(tx.saved.stage, lesson.value.title);
    await tx.setStage({
      phase: 'predicting',
      run: run + 1,
      round,
      lessons,
      featured: null,
      slide: null,
    });
    if (!round.predict && !wait) await dealRound(tx, services.subscribers.present(id));
    return DONE;
  });
}

async function set(tx: ClassWriter, changes: Of<'set'>): Promise<Result<null>> {
  const { stage, pausedAt } = tx.saved;
  const { locked = stage.locked, clock = stage.clock, featured = stage.featured } = changes;
  const { hints = stage.hints, paused = pausedAt !== null } = changes;
  if (featured && !(await tx.classGame(featured))) return ROUND_OVER;
  const { slide = stage.slide, joining = stage.joining, hideNames = stage.hideNames } = changes;
  await tx.setStage({ locked, clock, featured, slide, joining, hideNames });
  const kept = changes.keepUntil === undefined ? DONE : await setKeepUntil(tx, changes.keepUntil);
  if (!kept.ok) return kept;
  if (hints !== stage.hints) await tx.setHints(hints);
  const switched = paused !== (pausedAt !== null);
  if (switched) await tx.setPausedAt(paused ? tx.now : null);
  if (stage.phase !== 'playing') return DONE;
  if (!switched && hints === stage.hints && clock === stage.clock) return DONE;

  const lost = pausedAt === null ? 0 : tx.now - pausedAt;
  const dueOf = (classGame: ClassGame): number | null =>
    classGame.turn && clock !== stage.clock
      ? deadline(classGame, tx.saved.stage, tx.now)
      : classGame.due && classGame.due + lost;
  for (const classGame of await tx.classGames()) {
    await tx.setClassGame({ ...classGame, since: classGame.since + lost, due: dueOf(classGame) });
  }
  return DONE;
}

async function discard(tx: ClassWriter, { run, discarded }: Of<'discard'>): Promise<Result<null>> {
  if (!(await tx.rounds()).some((ended) => ended.run === run))
    return fail('bad-message', `No round with the run ${run} has ended.`);
  const others = (tx.saved.stage.discarded ?? []).filter((each) => each !== run);
  await tx.setStage({ discarded: discarded ? [...others, run] : others });
  return DONE;
}

async function substituteBot(
  tx: ClassWriter,
  { game, side }: Of<'substitute'>,
): Promise<Result<null>> {
  const classGame = await tx.classGame(game);
  if (!classGame || tx.saved.stage.phase !== 'playing') return ROUND_OVER;
  if (classGame.sitters[side].kind === 'class') {
    return fail('not-allowed', "A bot cannot take the class's seat.");
  }
  const superseded = classGame.leg === 1 && !classGame.turn && classGame.due === null;
  if (superseded) return fail('game-over', 'This game is over.');
  await substitute(tx, classGame, side);
  return DONE;
}

/** Carries out what a class's teacher asks for. */
export async function act(
  services: ClassServices,
  id: string,
  action: Action,
): Promise<Result<null>> {
  if (action.type === 'start') return start(services, id, action);
  if (action.type === 'assign') return assign(services, id, action);
  if (action.type === 'merge') await markEnded(services, id);
  if (action.type === 'count') {
    const { game, seq } = action;
    return countVotes(
      services,
      id,
      ({ classGame }) => classGame.game === game && classGame.seq === seq,
    );
  }
  const checked = action.type === 'lesson' ? checkLesson(action.lesson) : DONE;
  if (!checked.ok) return checked;
  return change(services, id, async (tx) => {
    const { phase, run, lecternRenewals = 0 } = tx.saved.stage;
    switch (action.type) {
      case 'play':
        if (action.run !== run || phase !== 'predicting') return DONE;
        await dealRound(tx, services.subscribers.present(id));
        return DONE;
      case 'end':
        if (action.run === run) await endRound(tx);
        return DONE;
      case 'lobby':
        if (action.run === run) await returnToLobby(tx);
        return DONE;
      case 'discard':
        return discard(tx, action);
      case 'set':
        return set(tx, action);
      case 'lesson':
        await tx.setLesson(action.lesson);
        return DONE;
      case 'rename':
        return rename(tx, action.student, action.name);
      case 'remove':
        return remove(tx, action.student, action.ban);
      case 'roster':
        return loadRoster(tx, action.entries);
      case 'claim':
        await answerClaim(tx, action.claim, action.approve);
        return DONE;
      case 'merge':
        return merge(tx, [action.student, action.into]);
      case 'sign-out':
        return signOut(tx, action.student);
      case 'excuse':
        return excuse(tx, action);
      case 'renew-lectern':
        await tx.setStage({ lecternRenewals: lecternRenewals + 1 });
        return DONE;
      case 'change-assignment':
        return changeAssignment(tx, action);
      case 'delete-assignment':
        await tx.deleteAssignment(action.assignment);
        return DONE;
      case 'substitute':
        return substituteBot(tx, action);
      case 'delete':
        await tx.delete();
        return DONE;
    }
  });
}
