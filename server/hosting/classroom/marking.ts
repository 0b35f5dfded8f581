import { ok, type Result } from '../../../shared/base/result.ts';
import type { PlayedGame } from '../../../shared/classroom/marks.ts';
import type { Predictions } from '../../../shared/classroom/views.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type { EndedRound, RoundMark } from '../store/saved-class.ts';
import { roundSettings } from './dealing.ts';
import { change, type ClassServices } from './services.ts';

export const NO_MARK: RoundMark = { kept: 0, moves: 0, prediction: null };

export function countPredictions(predictions: ReadonlyMap<string, boolean>): Predictions {
  const yes = [...predictions.values()].filter(Boolean).length;
  return { yes, no: predictions.size - yes };
}

interface RoundPlay {
  readonly games: readonly PlayedGame[];
  readonly predictions: ReadonlyMap<string, boolean>;
}

async function playOf(tx: ClassReader, run: number): Promise<Result<RoundPlay>> {
  const games: PlayedGame[] = [];
  for (const { game, sitters, seq } of await tx.classGames(run)) {
    // A vote that was still open when the round ended led to no move, so it is not marked.
    const decisions = (await tx.decisions(game)).filter((decision) => decision.seq < seq);
    const botsOnly = Object.values(sitters).every(({ kind }) => kind === 'bot');
    if (!botsOnly || decisions.length > 0) games.push({ moves: await tx.moves(game), decisions });
  }
  return ok({ games, predictions: await tx.predictions(run) });
}

async function mark(services: ClassServices, id: string, ended: EndedRound): Promise<void> {
  const { run, round } = ended;
  const played = await services.store.read(id, (tx) => playOf(tx, run));
  if (!played.ok) return;
  const { games, predictions } = played.value;
  const { marks, summary } = await services.solver.run('markRound', {
    settings: roundSettings(round),
    games,
  });
  const students: Record<string, RoundMark> = {};
  for (const { student, kept, moves } of marks) students[student] = { ...NO_MARK, kept, moves };
  for (const [student, prediction] of predictions) {
    students[student] = { ...NO_MARK, ...students[student], prediction };
  }
  const debrief = { ...summary, run, round, predictions: countPredictions(predictions) };
  await change(services, id, async (tx) => ok(await tx.setMarks(run, { debrief, students })));
}

/** Marks each round of a class that has ended and has no marks yet. */
export async function markEnded(services: ClassServices, id: string): Promise<void> {
  const rounds = await services.store.read(id, async (tx) => ok(await tx.rounds()));
  for (const ended of rounds.ok ? rounds.value : []) {
    if (!ended.marks) await mark(services, id, ended);
  }
}
