import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { checkBot } from '../../../shared/bots/roster.ts';
import { TEACHER, type Lesson, type Round } from '../../../shared/classroom/lesson.ts';
import { opponent } from '../../../shared/game/move.ts';
import { defaultBudget } from '../../../shared/game/rules.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import { sharedRules } from '../solver/rules.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { ClassGame } from '../store/saved-class.ts';
import { deadline, dealRound, roundSettings, substitute } from './dealing.ts';
import { ROUND_OVER } from './refusals.ts';
import { change, type ClassServices } from './services.ts';
import { remove, rename } from './students.ts';
import { countVotes } from './voting.ts';

type Of<T extends Action['type']> = Extract<Action, { type: T }>;

const DONE = ok(null);

function checkRound(round: Round): Result<unknown> {
  const rules = sharedRules(roundSettings(round));
  if (!rules.ok || (round.format === 'vote' && round.opponent === TEACHER)) return rules;
  const bot = checkBot(round.opponent, opponent(round.side));
  return bot.ok || round.format !== 'pairs' ? bot : checkBot(round.opponent, round.side);
}

export function checkLesson({ rounds }: Lesson): Result<null> {
  for (const [index, round] of rounds.entries()) {
    const checked = checkRound(round);
    if (!checked.ok)
      return fail(checked.error.code, `Round ${index + 1}: ${checked.error.message}`);
  }
  return DONE;
}

async function endRound(tx: ClassWriter): Promise<void> {
  const { phase, run, round } = tx.saved.stage;
  if (!round || phase === 'debrief') return;
  for (const classGame of await tx.classGames()) {
    if (classGame.due !== null) await tx.setClassGame({ ...classGame, due: null });
  }
  await tx.addRound(run, round);
  await tx.setStage({ phase: 'debrief' });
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
  let budget = planned.model === 'async' ? (planned.budget ?? null) : null;
  if (planned.model === 'async' && budget === null) {
    budget = defaultBudget(planned.t, (await services.solver.verdict(planned)).distance);
  }
  return change(services, id, async (tx) => {
    if (tx.saved.stage.run !== run) return DONE;
    await endRound(tx);
    await tx.clearCurrentGames();
    const round = { ...planned, budget, index };
    await tx.setStage({ phase: 'predicting', run: run + 1, round, featured: null });
    if (!round.predict && !wait) await dealRound(tx, services.subscribers.present(id));
    return DONE;
  });
}

async function set(tx: ClassWriter, changes: Of<'set'>): Promise<Result<null>> {
  const { stage, pausedAt } = tx.saved;
  const { locked = stage.locked, clock = stage.clock, featured = stage.featured } = changes;
  const { hints = stage.hints, paused = pausedAt !== null } = changes;
  if (featured && !(await tx.classGame(featured))) return ROUND_OVER;
  await tx.setStage({ locked, clock, featured });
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
    const { phase, run } = tx.saved.stage;
    switch (action.type) {
      case 'play':
        if (action.run !== run || phase !== 'predicting') return DONE;
        await dealRound(tx, services.subscribers.present(id));
        return DONE;
      case 'end':
        if (action.run === run) await endRound(tx);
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
      case 'substitute':
        return substituteBot(tx, action);
      case 'delete':
        await tx.delete();
        return DONE;
    }
  });
}
