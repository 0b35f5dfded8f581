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

async function endRound(transaction: ClassWriter): Promise<void> {
  const { phase, run, round } = transaction.saved.stage;
  if (!round || phase === 'debrief') return;
  for (const classGame of await transaction.classGames()) {
    if (classGame.due !== null) await transaction.setClassGame({ ...classGame, due: null });
  }
  await transaction.addRound(run, round);
  await transaction.setStage({ phase: 'debrief' });
}

async function start(
  services: ClassServices,
  id: string,
  { run, index }: Of<'start'>,
): Promise<Result<null>> {
  const lesson = await services.store.read(id, async (transaction) =>
    ok(await transaction.lesson()),
  );
  if (!lesson.ok) return lesson;
  const planned = index >= 0 ? lesson.value.rounds.at(index) : undefined;
  if (!planned) return fail('bad-message', `The lesson has no round ${index + 1}.`);
  let budget = planned.model === 'async' ? (planned.budget ?? null) : null;
  if (planned.model === 'async' && budget === null) {
    budget = defaultBudget(planned.t, (await services.solver.verdict(planned)).distance);
  }
  return change(services, id, async (transaction) => {
    if (transaction.saved.stage.run !== run) return DONE;
    await endRound(transaction);
    await transaction.clearCurrentGames();
    const round = { ...planned, budget, index };
    await transaction.setStage({ phase: 'predicting', run: run + 1, round, featured: null });
    if (!round.predict) await dealRound(transaction, services.subscribers.present(id));
    return DONE;
  });
}

async function set(transaction: ClassWriter, changes: Of<'set'>): Promise<Result<null>> {
  const { stage, pausedAt } = transaction.saved;
  const { locked = stage.locked, clock = stage.clock, featured = stage.featured } = changes;
  const { hints = stage.hints, paused = pausedAt !== null } = changes;
  if (featured && !(await transaction.classGame(featured))) return ROUND_OVER;
  await transaction.setStage({ locked, clock, featured });
  if (hints !== stage.hints) await transaction.setHints(hints);
  const switched = paused !== (pausedAt !== null);
  if (switched) await transaction.setPausedAt(paused ? transaction.now : null);
  if (stage.phase !== 'playing') return DONE;
  if (!switched && hints === stage.hints && clock === stage.clock) return DONE;

  const lost = pausedAt === null ? 0 : transaction.now - pausedAt;
  const dueOf = (classGame: ClassGame): number | null =>
    classGame.turn && clock !== stage.clock
      ? deadline(classGame, transaction.saved.stage, transaction.now)
      : classGame.due && classGame.due + lost;
  for (const classGame of await transaction.classGames()) {
    await transaction.setClassGame({
      ...classGame,
      since: classGame.since + lost,
      due: dueOf(classGame),
    });
  }
  return DONE;
}

async function substituteBot(
  transaction: ClassWriter,
  { game, side }: Of<'substitute'>,
): Promise<Result<null>> {
  const classGame = await transaction.classGame(game);
  if (!classGame || transaction.saved.stage.phase !== 'playing') return ROUND_OVER;
  if (classGame.sitters[side].kind === 'class') {
    return fail('not-allowed', "A bot cannot take the class's seat.");
  }
  const superseded = classGame.leg === 1 && !classGame.turn && classGame.due === null;
  if (superseded) return fail('game-over', 'This game is over.');
  await substitute(transaction, classGame, side);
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
  return change(services, id, async (transaction) => {
    const { phase, run } = transaction.saved.stage;
    switch (action.type) {
      case 'play':
        if (action.run !== run || phase !== 'predicting') return DONE;
        await dealRound(transaction, services.subscribers.present(id));
        return DONE;
      case 'end':
        if (action.run === run) await endRound(transaction);
        return DONE;
      case 'set':
        return set(transaction, action);
      case 'lesson':
        await transaction.setLesson(action.lesson);
        return DONE;
      case 'rename':
        return rename(transaction, action.student, action.name);
      case 'remove':
        return remove(transaction, action.student, action.ban);
      case 'substitute':
        return substituteBot(transaction, action);
      case 'delete':
        await transaction.delete();
        return DONE;
    }
  });
}
