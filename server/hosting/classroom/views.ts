import type { Assignment } from '../../../shared/classroom/homework.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type {
  ClassView,
  Score,
  StudentView,
  TeacherView,
  Tile,
} from '../../../shared/classroom/views.ts';
import { opponent } from '../../../shared/game/move.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type {
  ClassGame,
  ClassKey,
  Marks,
  Occupant,
  SavedClass,
  Student,
} from '../store/saved-class.ts';
import { sideOfStudent } from './dealing.ts';
import { lecternToken, personalCode } from './keys.ts';
import { countPredictions, savedMarks } from './marking.ts';
import { resultsOf, scoreOf } from './results.ts';
import { pollOf, tallyOf, type Poll } from './voting.ts';

/** A class at one revision: all that its views are made from. */
export interface Snapshot {
  readonly saved: SavedClass;
  readonly lesson: Lesson;
  readonly students: ReadonlyMap<string, Student>;
  readonly keys: ReadonlyMap<string, ClassKey>;
  readonly bans: readonly string[];
  readonly assignments: readonly Assignment[];
  readonly marks: readonly Marks[];
  /** The scores worked out from those marks so far, by student. */
  readonly scores: Map<string, Score>;
  readonly predictions: ReadonlyMap<string, boolean>;
  readonly classGames: ReadonlyMap<string, ClassGame>;
  readonly poll: Poll | null;
  readonly votes: ReadonlyMap<string, Decision>;
}

const marksKey = ({ stage }: SavedClass): string =>
  `${stage.marksRevision} ${stage.discarded?.join()}`;

/** The marks and scores of an `earlier` snapshot are kept if they have not changed. */
export async function snapshotOf(tx: ClassReader, earlier?: Snapshot): Promise<Snapshot> {
  const poll = await pollOf(tx);
  const kept = earlier && marksKey(earlier.saved) === marksKey(tx.saved) ? earlier : null;
  return {
    saved: tx.saved,
    lesson: await tx.lesson(),
    students: new Map((await tx.students()).map((student) => [student.id, student])),
    keys: new Map((await tx.keys()).map((key) => [key.tokenHash, key])),
    bans: await tx.bans(),
    assignments: await tx.assignments(),
    marks: kept?.marks ?? (await savedMarks(tx)),
    scores: kept?.scores ?? new Map(),
    predictions: await tx.predictions(),
    classGames: new Map((await tx.classGames()).map((classGame) => [classGame.game, classGame])),
    poll,
    votes: new Map(poll?.votes.map((vote) => [vote.student, vote])),
  };
}

function scoreIn({ saved, marks, scores }: Snapshot, student: string): Score {
  const score = scores.get(student) ?? scoreOf(resultsOf(marks, saved.stage, student));
  scores.set(student, score);
  return score;
}

function commonView(snapshot: Snapshot): Pick<ClassView, Exclude<keyof ClassView, 'role'>> {
  const { saved, lesson, marks, assignments } = snapshot;
  const { phase, run, round, locked, hints, clock } = saved.stage;
  return {
    class: saved.id,
    revision: saved.revision,
    title: lesson.title,
    ...{ phase, run, round, locked, hints, clock },
    paused: saved.pausedAt !== null,
    verdict: marks.find(({ debrief }) => debrief.run === run)?.debrief.verdict ?? null,
    assignments,
  };
}

function nameOf({ students }: Snapshot, occupant: Occupant): string {
  if (occupant.kind === 'student') return students.get(occupant.id)?.name ?? 'A former student';
  if (occupant.kind === 'bot') return `${occupant.name} (bot)`;
  return occupant.kind === 'class' ? 'The class' : 'The teacher';
}

function gameOf(snapshot: Snapshot, student: Student): StudentView['game'] {
  const { round } = snapshot.saved.stage;
  const voting = round?.format === 'vote';
  const classGame = voting
    ? [...snapshot.classGames.values()].at(0)
    : snapshot.classGames.get(student.game ?? '');
  const side = classGame && (voting ? round.side : sideOfStudent(classGame, student.id));
  if (!side) return null;
  const { game: id, leg, sitters } = classGame;
  return { id, side, leg, opponent: nameOf(snapshot, sitters[opponent(side)]) };
}

export function studentView(snapshot: Snapshot, student: Student): StudentView {
  const { stage } = snapshot.saved;
  const vote = snapshot.votes.get(student.id);
  const latest = resultsOf(snapshot.marks.slice(-1), stage, student.id).find(
    ({ run }) => run === stage.run,
  );
  return {
    ...commonView(snapshot),
    role: 'student',
    student: student.id,
    name: student.name,
    personalCode: personalCode(student),
    onRoster: student.entry !== null,
    prediction: snapshot.predictions.get(student.id) ?? null,
    game: gameOf(snapshot, student),
    vote: vote?.move ? { seq: vote.seq, move: vote.move } : null,
    score: scoreIn(snapshot, student.id),
    marked: latest?.why
      ? { run: latest.run, discarded: latest.discarded, mark: latest.mark ?? null, why: latest.why }
      : null,
  };
}

/** Each student's current game, in order of enrolment, and the featured game. */
function wallOf(snapshot: Snapshot): Tile[] {
  const { stage, pausedAt } = snapshot.saved;
  const held = [...snapshot.students.values()].map(({ game }) => game);
  const games =
    stage.round?.format === 'vote' ? snapshot.classGames.keys() : [...held, stage.featured];
  const now = pausedAt ?? Date.now();
  const label = (occupant: Occupant): Tile['sides']['player'] => ({
    student: occupant.kind === 'student' ? occupant.id : null,
    name: nameOf(snapshot, occupant),
  });
  return [...new Set(games)]
    .flatMap((game) => snapshot.classGames.get(game ?? '') ?? [])
    .map(({ game, sitters, seq, position, turn, since }) => ({
      id: game,
      sides: { adversary: label(sitters.adversary), player: label(sitters.player) },
      seq,
      position,
      waitedMs: turn && stage.phase === 'playing' ? Math.max(0, now - since) : 0,
    }));
}

export function teacherView(snapshot: Snapshot, present: ReadonlySet<string>): TeacherView {
  const { saved, lesson, poll } = snapshot;
  const students = [...snapshot.students.values()].map(({ id, name, entry, joined }) => ({
    id,
    name,
    present: present.has(id),
    onRoster: entry !== null,
    joined,
    score: scoreIn(snapshot, id),
  }));
  return {
    ...commonView(snapshot),
    role: 'teacher',
    code: saved.code,
    lesson,
    students,
    predictions: countPredictions(snapshot.predictions),
    wall: wallOf(snapshot),
    ballot: poll && {
      game: poll.classGame.game,
      seq: poll.classGame.seq,
      voters: students.filter(({ id }) => present.has(id) || snapshot.votes.has(id)).length,
      tally: tallyOf(poll.votes),
    },
    featured: saved.stage.featured,
    debriefs: snapshot.marks.map(({ debrief }) => debrief),
    discarded: saved.stage.discarded ?? [],
    slide: saved.stage.slide ?? null,
    joining: saved.stage.joining ?? 'open',
    hideNames: saved.stage.hideNames ?? false,
    claims: [...snapshot.keys.values()].flatMap(({ claim, student }) =>
      claim && student ? { id: claim, student } : [],
    ),
    keepUntil: saved.stage.keepUntil ?? null,
    lecternToken: lecternToken(saved),
  };
}

/** The teacher's view for a computer that others use: no marks, no secrets, and no hidden names. */
export function lecternView(snapshot: Snapshot, present: ReadonlySet<string>): TeacherView {
  const { hideNames } = snapshot.saved.stage;
  const students = new Map(
    [...snapshot.students].map(([id, student]) => [
      id,
      hideNames || !student.joined ? { ...student, name: 'A student' } : student,
    ]),
  );
  const view = teacherView({ ...snapshot, students }, present);
  const score = scoreOf([]);
  return {
    ...view,
    students: view.students.map((entry) => ({ ...entry, score })),
    claims: [],
    lecternToken: null,
  };
}
