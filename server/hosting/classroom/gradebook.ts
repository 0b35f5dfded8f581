// Gathers a class's marks from its live lessons and its homework, without those that are excused.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Gradebook, GradebookColumn } from '../../../shared/classroom/gradebook.ts';
import { meanMark } from '../../../shared/classroom/round-mark.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Marks, Stage } from '../store/saved-class.ts';
import { attemptsOf, bestMark, markedWork, type Work } from './homework.ts';
import { personalCode } from './keys.ts';
import { savedMarks } from './marking.ts';
import { DONE, UNKNOWN_STUDENT } from './refusals.ts';
import type { ClassServices } from './services.ts';

interface Column {
  readonly heading: GradebookColumn;
  markOf(student: string): number | null;
}

/** Rounds that were played before lessons were recorded stand together in one column. */
const UNRECORDED = { title: 'Earlier rounds', firstRun: 1, startedAt: null };

const lessonColumnId = ({ firstRun }: { firstRun: number }): string => `run-${firstRun}`;

function lessonColumns({ lessons = [], discarded = [] }: Stage, marks: readonly Marks[]): Column[] {
  return [UNRECORDED, ...lessons].flatMap(({ title, firstRun, startedAt }, index) => {
    const end = lessons.at(index)?.firstRun ?? Infinity;
    const rounds = marks.filter(
      ({ debrief: { run } }) => run >= firstRun && run < end && !discarded.includes(run),
    );
    if (rounds.length === 0) return [];
    return {
      heading: {
        id: lessonColumnId({ firstRun }),
        kind: 'lesson',
        title: title || 'Lesson',
        date: startedAt,
        open: false,
      },
      markOf: (student) => meanMark(rounds.map(({ students }) => students[student]?.mark)),
    };
  });
}

function homeworkColumn(work: Work): Column {
  const { id, title, due } = work.assignment;
  const open = work.now <= due;
  const gamesOf = new Map<string, Work['games']>();
  for (const played of work.games)
    gamesOf.set(played.student, [...(gamesOf.get(played.student) ?? []), played]);
  return {
    heading: { id, kind: 'homework', title, date: due, open, begun: gamesOf.size },
    markOf(student) {
      const games = gamesOf.get(student) ?? [];
      return bestMark(attemptsOf({ ...work, games })) ?? (open ? null : 0);
    },
  };
}

/** Call once the rounds that have ended are marked. */
export async function gradebookOf(services: ClassServices, id: string): Promise<Result<Gradebook>> {
  const found = await services.store.read(id, async (tx) => {
    const columns = lessonColumns(tx.saved.stage, await savedMarks(tx));
    return ok({
      columns,
      stage: tx.saved.stage,
      students: await tx.students(),
      assignments: await tx.assignments(),
    });
  });
  if (!found.ok) return found;
  const { columns, stage, students, assignments } = found.value;
  for (const assignment of assignments) {
    const work = await markedWork(services, id, assignment.id);
    if (work.ok) columns.push(homeworkColumn(work.value));
  }
  columns.sort((a, b) => (a.heading.date ?? 0) - (b.heading.date ?? 0));
  const rows = students.map((student) => {
    const { id, name, entry } = student;
    const excused = stage.excused?.[id] ?? [];
    const marks = columns.map(({ heading, markOf }) =>
      excused.includes(heading.id) ? null : markOf(id),
    );
    const listed = { name, number: entry?.number ?? '', email: entry?.email ?? '' };
    return {
      student: id,
      ...listed,
      personalCode: personalCode(student),
      marks,
      excused,
      mean: meanMark(marks),
    };
  });
  return ok({ columns: columns.map(({ heading }) => heading), rows });
}

export async function excuse(
  tx: ClassWriter,
  { student, column, excused }: { student: string; column: string; excused: boolean },
): Promise<Result<null>> {
  if (!(await tx.student(student))) return UNKNOWN_STUDENT;
  const { lessons = [], excused: all } = tx.saved.stage;
  const ids = [
    ...[UNRECORDED, ...lessons].map(lessonColumnId),
    ...(await tx.assignments()).map(({ id }) => id),
  ];
  if (!ids.includes(column)) return fail('bad-message', 'The gradebook has no such column.');
  const others = all?.[student]?.filter((id) => id !== column) ?? [];
  await tx.setStage({ excused: { ...all, [student]: excused ? [...others, column] : others } });
  return DONE;
}
