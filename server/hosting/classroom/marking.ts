import { ok, type Result } from '../../../shared/base/result.ts';
import type { PlayedGame } from '../../../shared/classroom/round-mark.ts';
import type { Predictions } from '../../../shared/classroom/views.ts';
import type { ClassReader } from '../store/class-reader.ts';
import {
  MARKS_VERSION,
  type EndedRound,
  type Marks,
  type RoundMark,
} from '../store/saved-class.ts';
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
  for (const { game, sitters, seq, absent } of await tx.classGames(run)) {
    // A vote that was still open when the round ended led to no move, so it is not marked.
    const decisions = (await tx.decisions(game)).filter((decision) => decision.seq < seq);
    const occupants = Object.entries(sitters);
    if (decisions.length === 0 && occupants.every(([, { kind }]) => kind === 'bot')) continue;
    const seated = Object.fromEntries(
      occupants.flatMap(([side, occupant]) =>
        occupant.kind === 'student' ? [[side, occupant.id]] : [],
      ),
    );
    games.push({ moves: await tx.moves(game), decisions, seated, absent });
  }
  return ok({ games, predictions: await tx.predictions(run) });
}

/** The marks of the rounds that have any, in order. */
export async function savedMarks(tx: ClassReader): Promise<Marks[]> {
  return (await tx.rounds()).flatMap(({ marks }) => marks ?? []);
}

export const isMarked = ({ marks }: EndedRound): boolean => marks?.version === MARKS_VERSION;

async function mark(services: ClassServices, id: string, ended: EndedRound): Promise<void> {
  const { run, round, enrolled, marks: earlier } = ended;
  const played = await services.store.read(id, (tx) => playOf(tx, run));
  if (!played.ok) return;
  const { games, predictions } = played.value;
  const { counts, marks, summary } = await services.solver.run('markRound', {
    settings: roundSettings(round),
    round: { format: round.format, side: round.side, games, enrolled },
  });
  const students: Record<string, RoundMark> = {};
  function add(student: string, part?: Partial<RoundMark>): void {
    students[student] = { ...NO_MARK, ...students[student], ...part };
  }
  for (const { student, ...count } of counts) add(student, count);
  for (const [student, prediction] of predictions) add(student, { prediction });
  for (const [student, given] of Object.entries(marks)) add(student, given);
  // What an earlier version saved stays as it was, and only gains the marks.
  for (const [student, saved] of Object.entries(earlier?.students ?? {})) add(student, saved);
  const debrief = {
    ...summary,
    run,
    round,
    predictions: countPredictions(predictions),
    ...earlier?.debrief,
  };
  await change(services, id, async (tx) => {
    // Another node may have marked the round meanwhile.
    const done = (await tx.rounds()).some((each) => each.run === run && isMarked(each));
    return ok(done || (await tx.setMarks(run, { version: MARKS_VERSION, debrief, students })));
  });
}

/** Marks each round of a class that has ended and has no marks yet. */
export async function markEnded(services: ClassServices, id: string): Promise<void> {
  const rounds = await services.store.read(id, async (tx) => ok(await tx.rounds()));
  for (const ended of rounds.ok ? rounds.value : []) {
    if (!isMarked(ended)) await mark(services, id, ended);
  }
}
